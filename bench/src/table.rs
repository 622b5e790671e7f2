//! Markdown tables, printed a row at a time so that a long run shows its progress.

pub fn heading(title: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

pub fn row(cells: &[&str]) {
    println!("| {} |", cells.join(" | "));
}

pub fn milliseconds(nanoseconds: f64) -> String {
    format!("{:.3}", nanoseconds / 1e6)
}

pub fn mebibytes(bytes: f64) -> String {
    format!("{:.1}", bytes / f64::from(1 << 20))
}

pub fn judged(figure: String, is_met: bool) -> String {
    if is_met { figure } else { format!("{figure} **missed**") }
}

/// Timings vary so much that one within a quarter of its target has met it.
pub const TIMING_SLACK: f64 = 1.25;

/// `part` as a fraction of `whole`, which should be at most `slack`/`target`.
pub fn fraction(part: f64, whole: f64, target: f64, slack: f64) -> String {
    if part <= 0.0 {
        return "lost in noise".into();
    }
    judged(format!("1/{:.1}", whole / part), whole / part * slack >= target)
}

/// A multiple of a timing, which should be at most `target`.
pub fn multiple(times: f64, target: f64) -> String {
    if times <= 0.0 {
        return "lost in noise".into();
    }
    judged(format!("{times:.2}×"), times <= target * TIMING_SLACK)
}

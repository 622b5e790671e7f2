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

/// `part` as a fraction of `whole`, which should be at most 1/`target`.
pub fn fraction(part: f64, whole: f64, target: f64) -> String {
    if part <= 0.0 {
        return "lost in noise".into();
    }
    judged(format!("1/{:.1}", whole / part), whole / part >= target)
}

/// A multiple that should be at most `target`.
pub fn multiple(times: f64, target: f64) -> String {
    if times <= 0.0 {
        return "lost in noise".into();
    }
    judged(format!("{times:.2}×"), times <= target)
}

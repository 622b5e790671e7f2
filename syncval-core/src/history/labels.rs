//! A stack of debug labels that is cheap to keep a copy of.

use std::sync::Arc;

#[derive(Clone, Debug, Default)]
pub struct Labels {
    innermost: Option<Arc<Label>>,
    depth: u32,
}

#[derive(Debug)]
struct Label {
    text: Box<str>,
    outer: Option<Arc<Label>>,
}

impl Labels {
    /// Labels deeper than this are only counted: an app that never ends them must not fill memory.
    const DEEPEST: u32 = 64;

    pub fn begin(&mut self, text: Box<str>) {
        self.depth = self.depth.saturating_add(1);
        if self.depth <= Self::DEEPEST {
            self.innermost = Some(Arc::new(Label { text, outer: self.innermost.take() }));
        }
    }

    pub fn end(&mut self) {
        if self.depth <= Self::DEEPEST {
            self.innermost = self.innermost.take().and_then(|label| label.outer.clone());
        }
        self.depth = self.depth.saturating_sub(1);
    }

    /// Innermost first.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        std::iter::successors(self.innermost.as_deref(), |label| label.outer.as_deref())
            .map(|label| &*label.text)
    }
}

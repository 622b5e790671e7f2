//! Finding the patches near a rectangle, once there are many.

use std::ops::Range;

use smallvec::SmallVec;

use crate::base::Rect;

/// For each square of a subresource, the patches that may meet it.
#[derive(Clone, Debug, Default)]
pub struct Grid {
    squares: Vec<SmallVec<[u32; 4]>>,
    /// How many there are along each side. It outlasts them, as a guess for the next frame.
    side: u32,
    /// The width and the height of each, as powers of two.
    shifts: [u32; 2],
}

impl Grid {
    pub fn is_empty(&self) -> bool {
        self.squares.is_empty()
    }

    pub fn clear(&mut self) {
        self.squares.clear();
    }

    /// How many patches it serves well.
    pub fn room(&self) -> usize {
        2 * self.squares.len()
    }

    pub fn lay_out(&mut self, size: [u32; 2], patches: usize) {
        self.side = ((patches as u32).isqrt() + 1).next_power_of_two().max(self.side / 2);
        self.shifts =
            size.map(|texels| u64::from(texels.div_ceil(self.side)).next_power_of_two().ilog2());
        self.squares.clear();
        self.squares.resize_with(self.side as usize * self.side as usize, SmallVec::new);
    }

    pub fn add(&mut self, patch: u32, rect: &Rect) {
        for row in self.rows(rect) {
            self.squares[row].iter_mut().for_each(|square| square.push(patch));
        }
    }

    /// Shows `each` the patches that may meet `rect`, some of them more than once.
    pub fn near(&self, rect: &Rect, mut each: impl FnMut(u32)) {
        for row in self.rows(rect) {
            self.squares[row].iter().flatten().for_each(|&patch| each(patch));
        }
    }

    /// The squares that `rect` meets, a row at a time.
    fn rows(&self, rect: &Rect) -> impl Iterator<Item = Range<usize>> + use<> {
        let side = self.side as usize;
        let along = |from: u32, to: u32, shift: u32| {
            let [first, last] =
                [from, to - 1].map(|it| ((u64::from(it) >> shift) as usize).min(side - 1));
            first..last + 1
        };
        let columns = along(rect.x0, rect.x1, self.shifts[0]);
        let rows = along(rect.y0, rect.y1, self.shifts[1]);
        rows.map(move |row| row * side + columns.start..row * side + columns.end)
    }
}

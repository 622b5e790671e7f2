//! Tables of cases.

/// Makes a test of each row, which calls the function with the row's arguments.
#[macro_export]
macro_rules! cases {
    ($function:ident: $($name:ident($($argument:expr),* $(,)?);)+) => {$(
        #[test]
        fn $name() {
            $function($($argument),*);
        }
    )+};
}

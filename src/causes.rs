//! Declares an enum of causes, each with its kind of status and its sentence.

/// The sentence is both a cause's documentation and what it prints as. C knows a cause by its place, so add new ones last.
macro_rules! causes {
    ($(#[$doc:meta])* pub enum $causes:ident: $kind:ty; $($name:ident: $value:expr, $text:literal;)+) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $causes {
            $(#[doc = $text] $name,)+
        }

        impl $causes {
            pub(crate) const ALL: &[Self] = &[$(Self::$name),+];

            fn kind(self) -> $kind {
                match self {
                    $(Self::$name => $value,)+
                }
            }

            /// The sentence, with a zero byte after it.
            pub(crate) fn c_text(self) -> &'static core::ffi::CStr {
                let text = match self {
                    $(Self::$name => concat!($text, "\0"),)+
                };
                core::ffi::CStr::from_bytes_until_nul(text.as_bytes()).unwrap_or_default()
            }
        }

        impl core::fmt::Display for $causes {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str(self.c_text().to_str().unwrap_or_default())
            }
        }
    };
}
pub(crate) use causes;

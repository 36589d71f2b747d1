//! Declares an enum of causes, each with its sentence.

/// The sentence is both a cause's documentation and what it prints as.
macro_rules! causes {
    ($(#[$doc:meta])* pub enum $causes:ident; $($name:ident: $text:literal;)+) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $causes {
            $(#[doc = $text] $name,)+
        }

        impl $causes {
            pub(crate) const ALL: &[Self] = &[$(Self::$name),+];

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

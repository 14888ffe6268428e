//! Declares the schema's inputs and enums together with their conversion to what `books` takes.

use async_graphql::{ID, MaybeUndefined};
use values::global_id::{GivenId, GlobalId};
use values::patch::Patch;

pub trait IntoBooks {
    type Books;

    fn into_books(self) -> Self::Books;
}

macro_rules! unchanged {
    ($($plain:ty),*) => {$(
        impl IntoBooks for $plain {
            type Books = Self;

            fn into_books(self) -> Self {
                self
            }
        }
    )*};
}

unchanged!(String, bool, i32);

impl IntoBooks for ID {
    type Books = GivenId;

    fn into_books(self) -> GivenId {
        GivenId(GlobalId::parse(&self))
    }
}

impl<T: IntoBooks> IntoBooks for Option<T> {
    type Books = Option<T::Books>;

    fn into_books(self) -> Self::Books {
        self.map(T::into_books)
    }
}

impl<T: IntoBooks> IntoBooks for Vec<T> {
    type Books = Vec<T::Books>;

    fn into_books(self) -> Self::Books {
        self.into_iter().map(T::into_books).collect()
    }
}

impl<T: IntoBooks> IntoBooks for MaybeUndefined<T> {
    type Books = Patch<T::Books>;

    fn into_books(self) -> Self::Books {
        match self {
            Self::Undefined => Patch::Keep,
            Self::Null => Patch::Clear,
            Self::Value(value) => Patch::Set(value.into_books()),
        }
    }
}

/// An omitted filter or order is the default one.
pub fn or_default<T: IntoBooks<Books: Default>>(argument: Option<T>) -> T::Books {
    argument.into_books().unwrap_or_default()
}

/// A field of a new record.
pub fn initial<T>(value: impl Into<Option<T>>) -> Patch<T> {
    value.into().into()
}

/// An enum whose variants are those of one in `books` or `entity`.
macro_rules! enumeration {
    ($(#[$doc:meta])* $name:ident = $books:ty { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, async_graphql::Enum)]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl From<$books> for $name {
            fn from(value: $books) -> Self {
                type Books = $books;
                match value {
                    $(Books::$variant => Self::$variant,)*
                }
            }
        }

        impl $crate::graphql::input::IntoBooks for $name {
            type Books = $books;

            fn into_books(self) -> $books {
                match self {
                    $(Self::$variant => <$books>::$variant,)*
                }
            }
        }
    };
}

/// An input whose fields are those of a struct in `books`.
macro_rules! input {
    ($(#[$doc:meta])* $name:ident = $books:ty { $($(#[$field_doc:meta])* $field:ident: $type:ty,)* }) => {
        $(#[$doc])*
        #[derive(async_graphql::InputObject)]
        pub struct $name {
            $($(#[$field_doc])* $field: $type,)*
        }

        impl $crate::graphql::input::IntoBooks for $name {
            type Books = $books;

            fn into_books(self) -> $books {
                type Books = $books;
                Books { $($field: self.$field.into_books(),)* }
            }
        }
    };
}

/// The inputs that create and update a record, from one list of its fields. `required` ones must
/// be given on creation, `defaulted` ones have a default there, and `at_creation` ones cannot be
/// updated.
macro_rules! record_inputs {
    (
        $(#[$create_doc:meta])* $create:ident,
        $(#[$update_doc:meta])* $update:ident = $books:ty;
        required { $($(#[$required_doc:meta])* $required:ident: $required_type:ty,)* }
        optional { $($(#[$optional_doc:meta])* $optional:ident: $optional_type:ty,)* }
        $(defaulted { $($(#[$defaulted_doc:meta])* $defaulted:ident: $defaulted_type:ty = $default:literal,)* })?
        $(at_creation { $($(#[$fixed_doc:meta])* $fixed:ident: $fixed_type:ty,)* })?
    ) => {
        $(#[$create_doc])*
        #[derive(async_graphql::InputObject)]
        pub struct $create {
            $($(#[$required_doc])* $required: $required_type,)*
            $($(#[$optional_doc])* $optional: Option<$optional_type>,)*
            $($($(#[$defaulted_doc])* #[graphql(default_with = $default)] $defaulted: $defaulted_type,)*)?
            $($($(#[$fixed_doc])* $fixed: $fixed_type,)*)?
        }

        $(#[$update_doc])*
        /// An omitted field is kept, and null clears it.
        #[derive(async_graphql::InputObject)]
        pub struct $update {
            $($(#[$required_doc])* $required: async_graphql::MaybeUndefined<$required_type>,)*
            $($(#[$optional_doc])* $optional: async_graphql::MaybeUndefined<$optional_type>,)*
            $($($(#[$defaulted_doc])* $defaulted: async_graphql::MaybeUndefined<$defaulted_type>,)*)?
        }

        impl $crate::graphql::input::IntoBooks for $create {
            type Books = $books;

            fn into_books(self) -> $books {
                use $crate::graphql::input::initial;
                let mut fields = <$books>::default();
                $(fields.$required = initial(self.$required.into_books());)*
                $(fields.$optional = initial(self.$optional.into_books());)*
                $($(fields.$defaulted = initial(self.$defaulted.into_books());)*)?
                $($(fields.$fixed = initial(self.$fixed.into_books());)*)?
                fields
            }
        }

        impl $crate::graphql::input::IntoBooks for $update {
            type Books = $books;

            fn into_books(self) -> $books {
                let mut fields = <$books>::default();
                $(fields.$required = self.$required.into_books();)*
                $(fields.$optional = self.$optional.into_books();)*
                $($(fields.$defaulted = self.$defaulted.into_books();)*)?
                fields
            }
        }
    };
}

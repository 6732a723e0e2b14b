//! Measures a YAML document with its aliases expanded, before anything is built from it.

use std::cell::Cell;
use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor};

/// Room for a quarter of a million waivers.
const LARGEST: usize = 64 << 20;
/// What a value takes in memory besides its text.
const EACH: usize = 24;

/// The parser's time grows with the square of this depth. A pack needs three levels.
const DEEPEST: usize = 1000;

/// Fails only past a limit; the pack's own parse words every other error better.
pub fn admit(text: &str) -> Result<(), serde_yaml::Error> {
    let step = |depth: usize, byte| match byte {
        b'[' | b'{' => (depth < DEEPEST).then_some(depth + 1),
        b']' | b'}' => Some(depth.saturating_sub(1)),
        _ => Some(depth),
    };
    if text.bytes().try_fold(0, step).is_none() {
        return Err(Error::custom(format!("brackets are nested more than {DEEPEST} deep, the limit")));
    }
    let size = Cell::new(0);
    let result = Meter(&size).deserialize(serde_yaml::Deserializer::from_str(text));
    if size.get() > LARGEST { result } else { Ok(()) }
}

#[derive(Clone, Copy)]
struct Meter<'a>(&'a Cell<usize>);

impl Meter<'_> {
    fn add<E: Error>(self, size: usize) -> Result<(), E> {
        self.0.set(self.0.get() + size + EACH);
        let refusal =
            || E::custom(format!("with its aliases expanded the pack is over {} MiB, the limit", LARGEST >> 20));
        if self.0.get() <= LARGEST { Ok(()) } else { Err(refusal()) }
    }
}

impl<'de> DeserializeSeed<'de> for Meter<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// The scalars that are not text.
macro_rules! scalars {
    ($($visit:ident($($kind:ty)?)),*) => {$(
        fn $visit<E: Error>(self $(, _: $kind)?) -> Result<(), E> {
            self.add(0)
        }
    )*};
}

impl<'de> Visitor<'de> for Meter<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("any value")
    }

    scalars!(
        visit_unit(),
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_i128(i128),
        visit_u128(u128),
        visit_f64(f64)
    );

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        self.add(text.len())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        while members.next_element_seed(self)?.is_some() {}
        self.add(0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while entries.next_entry_seed(self, self)?.is_some() {}
        self.add(0)
    }

    /// A value with a `!tag`.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        tagged.variant_seed(self)?.1.newtype_variant_seed(self)
    }
}

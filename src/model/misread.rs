//! Notices when something is read that cannot be trusted.
//!
//! Attributes are found by position, so a record with the wrong count of them may yield a guess. A value
//! that is not of its type, such as `IFCLENGTHMEASURE('90')`, yields nonsense. Whoever wants to know
//! whether a result rests on either works it out on a [`Model::fresh_view`], and then asks the view.
//! The same goes for text whose code page is in doubt.

use std::borrow::Cow;
use std::cell::Cell;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use super::{Model, Value};
use crate::message::{Message, say};
use crate::schema::Form;
use crate::spf::text;
use crate::spf::token::{self, Token};

const NOTHING: usize = usize::MAX;

thread_local! {
    /// The earliest offset noted on this thread while it makes a [`Derived`] value.
    static WHILE_DERIVING: Cell<usize> = const { Cell::new(NOTHING) };
    /// Whether it has read doubtful text meanwhile.
    static GUESSED_WHILE_DERIVING: Cell<bool> = const { Cell::new(false) };
}

pub(super) struct Witness {
    /// The earliest offset at which something was misread: the same one in whatever order threads read.
    offset: AtomicUsize,
    has_guessed: AtomicBool,
}

impl Default for Witness {
    fn default() -> Witness {
        Witness { offset: AtomicUsize::new(NOTHING), has_guessed: AtomicBool::new(false) }
    }
}

impl Witness {
    #[cold]
    pub(super) fn note(&self, offset: usize) {
        self.offset.fetch_min(offset, Relaxed);
        WHILE_DERIVING.set(WHILE_DERIVING.get().min(offset));
    }

    #[cold]
    fn note_guess(&self) {
        self.has_guessed.store(true, Relaxed);
        GUESSED_WHILE_DERIVING.set(true);
    }
}

/// Something that is worked out from a model once. What was misread in making it is noted for all who use it.
pub struct Derived<T>(OnceLock<(T, usize, bool)>);

impl<T> Default for Derived<T> {
    fn default() -> Self {
        Derived(OnceLock::new())
    }
}

impl<T> Derived<T> {
    /// `make` must read on the calling thread.
    #[inline]
    pub fn get(&self, model: &Model, make: impl FnOnce() -> T) -> &T {
        let (value, misread, has_guessed) = self.0.get_or_init(|| {
            let outer = (WHILE_DERIVING.replace(NOTHING), GUESSED_WHILE_DERIVING.replace(false));
            (make(), WHILE_DERIVING.replace(outer.0), GUESSED_WHILE_DERIVING.replace(outer.1))
        });
        if *misread != NOTHING {
            model.witness.note(*misread);
        }
        if *has_guessed {
            model.witness.note_guess();
        }
        value
    }
}

impl Model {
    /// The same model, for a reader that has misread nothing yet. It costs a reference count.
    pub(crate) fn fresh_view(&self) -> Model {
        Model { store: self.store.clone(), witness: Witness::default() }
    }

    /// The text of a string, given the bytes between its apostrophes.
    #[inline]
    pub(super) fn decode<'m>(&self, raw: &'m [u8]) -> Cow<'m, str> {
        if self.code_page().is_doubtful && text::has_high_bytes(raw) {
            self.witness.note_guess();
        }
        self.code_page().decode(raw)
    }

    /// A remark, if text of a doubtful code page was read through this view.
    pub(crate) fn guessed_text(&self) -> Option<Message> {
        self.witness.has_guessed.load(Relaxed).then(|| say!("code-page-doubtful", encoding = self.code_page().name()))
    }

    /// Tells of the first thing in the file that was misread through this view.
    pub(crate) fn misread(&self) -> Option<Message> {
        let offset = Some(self.witness.offset.load(Relaxed)).filter(|&offset| offset != NOTHING)?;
        let before = self.ids().iter().map(|&id| self.instance(id)).filter(|one| one.record().start() <= offset);
        let instance = before.max_by_key(|instance| instance.record().start())?;
        let (line, schema, declared) = (instance.line(), self.schema().identifier, &instance.entity().attributes);
        if instance.entity() == self.schema().unknown() {
            return Some(say!("misread-entity", instance, line, schema));
        } else if instance.record().is_misfit() {
            let (found, needed) = (instance.attributes().count(), declared.len());
            return Some(say!("misread-count", instance, line, schema, found, needed));
        }
        let attributes = declared.iter().zip(instance.attributes().offsets());
        let (attribute, start) = attributes.take_while(|&(_, start)| start <= offset).last()?;
        Some(say!("misread-value", instance, line, attribute = attribute.name, value = Value::at(self, start)))
    }
}

/// Whether the value at an offset can be read as a form. An empty one can, and a typed one is judged by its own type.
#[inline(always)]
pub(super) fn has_form(bytes: &[u8], offset: usize, form: Form) -> bool {
    /// For each first byte, a bit for each form that it settles.
    const SETTLED: [u16; 256] = {
        let (mut all, mut byte) = ([0; 256], 0);
        while byte < all.len() {
            all[byte] = match byte as u8 {
                b'$' | b'*' => u16::MAX,
                b'#' => 1 << Form::Reference as u8,
                b'\'' => 1 << Form::Text as u8,
                b'(' => 1 << Form::List as u8,
                b'0'..=b'9' | b'-' => 1 << Form::Number as u8,
                _ => 0,
            } | 1 << Form::Any as u8;
            byte += 1;
        }
        all
    };
    SETTLED[usize::from(bytes[offset])] >> form as u8 & 1 == 1
        || form == Form::Truth && matches!(bytes[offset..], [b'.', b'T' | b'F', b'.', ..])
        || has_rarer_form(bytes, offset, form)
}

#[inline(never)]
fn has_rarer_form(bytes: &[u8], offset: usize, form: Form) -> bool {
    match (form, token::read(bytes, offset).0) {
        (Form::Number | Form::WholeNumber, Token::Integer(_))
        | (Form::Number, Token::Real(_))
        | (Form::Truth, Token::Enumeration("T" | "F" | "U"))
        | (Form::Enumeration, Token::Enumeration(_))
        | (Form::Binary, Token::Binary(_)) => true,
        (Form::WholeNumber, Token::Real(real)) => real.fract() == 0.0,
        (form, Token::Typed(..)) => form != Form::Reference,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::fixture::model;

    fn misread_by(model: &Model, read: impl Fn(&Model)) -> Option<String> {
        let view = model.fresh_view();
        read(&view);
        view.misread().map(|misread| misread.to_string())
    }

    #[test]
    fn only_the_view_that_reads_a_misfit_notes_it() {
        let model = model("IFC4", "#1=IFCWALL('a',$,'short');#2=IFCMATERIAL('Oak',$,$);#3=IFCMATERIAL('a',$,$,$);");
        let name_of = |number| misread_by(&model, |view| _ = view.by_number(number).unwrap().get("Name"));
        assert!(name_of(1).unwrap().contains("#1 IfcWall on line 8, which has 3 attributes where IFC4 has 9"));
        assert_eq!(name_of(2), None);
        assert!(name_of(3).unwrap().contains("#3 IfcMaterial"));
    }

    #[test]
    fn an_index_passes_its_misfit_on_to_every_user() {
        let model = model("IFC4", "#1=IFCWALL('a',$,$,$,$,$,$,$,$);#2=IFCRELASSOCIATESMATERIAL('b',$,$,(#1),#3);");
        let count = |view: &Model| view.by_number(1).unwrap().inverse("HasAssociations").count();
        for _ in 0..2 {
            let misread = misread_by(&model, |view| _ = view.memo(|| count(view)));
            assert!(misread.unwrap().contains("#2 IfcRelAssociatesMaterial"));
        }
    }

    #[test]
    fn a_value_of_another_form_is_noted_and_a_lesser_departure_is_not() {
        for (value, is_noted) in [
            ("IFCLENGTHMEASURE('90')", true),
            ("IFCBOOLEAN('maybe')", true),
            ("IFCBOOLEAN(.TRUE.)", true),
            ("IFCINTEGER(3.5)", true),
            ("IFCLABEL(3)", true),
            ("IFCINTEGER(3.)", false),
            ("IFCLENGTHMEASURE(90)", false),
            ("IFCLOGICAL(.U.)", false),
        ] {
            let model = model("IFC4", &format!("#1=IFCPROPERTYSINGLEVALUE('P',$,{value},$);"));
            let misread = misread_by(&model, |view| _ = view.by_number(1).unwrap().get("NominalValue").untyped());
            assert_eq!(misread.is_some(), is_noted, "{value}");
        }
        let model = model("IFC4", "#1=IFCQUANTITYLENGTH('W',$,$,'90',$);");
        let reading = |attribute| misread_by(&model, |view| _ = view.by_number(1).unwrap().get(attribute));
        assert_eq!(reading("Name"), None);
        assert!(reading("LengthValue").unwrap().contains("LengthValue of #1 IfcQuantityLength on line 8, and '90' is"));
    }
}

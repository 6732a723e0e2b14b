//! The model store: instances by number and by type, their attributes and their inverses.
//!
//! A model keeps the file's bytes and twelve bytes for each instance. Attributes are decoded when
//! asked for, and each inverse is indexed when first asked for. A model never changes.

pub mod archive;
mod encoding;
mod fetch;
#[cfg(test)]
pub mod fixture;
mod foreign;
mod instance;
mod integrity;
mod links;
mod memo;
mod misfit;
mod misread;
#[cfg(test)]
mod properties;
mod read;
mod recent;
mod referrers;
mod signed_text;
mod stand_in;
pub mod structure;
#[cfg(test)]
mod tests;
mod value;

use std::sync::{Arc, OnceLock};

pub use fetch::LEAD;
pub use instance::{Id, Identity, Instance};
pub use links::Links;
pub use memo::Memo;
pub use misread::Derived;
pub use read::Unreadable;
pub use recent::Recent;
pub use value::{List, Typed, Value};

use self::misread::Witness;
use crate::message::{Message, say};
use crate::schema::{Entity, Inverse, Release, Schema};
use crate::spf::{CodePage, Header, Lines, Problem, Ranks, Record};

/// An IFC model that has been read.
pub struct Model {
    store: Arc<Store>,
    witness: Witness,
}

/// What all views of a model share.
struct Store {
    serial: u64,
    bytes: Vec<u8>,
    raised: Ranks,
    code_page: CodePage,
    header: Header,
    end: Option<usize>,
    schema: &'static Schema,
    identifier: String,
    records: Vec<Record>,
    places: Ranks,
    /// Grouped by entity in the schema's order, so that an entity with its subtypes is one slice.
    by_entity: Arc<[Id]>,
    entity_starts: Vec<u32>,
    problems: Vec<Problem>,
    lines: OnceLock<Lines>,
    inverses: Vec<Derived<Links>>,
    /// Where the attributes of long records start, sorted by instance.
    long_records: Vec<(Id, OnceLock<Box<[usize]>>)>,
    referrers: referrers::Referrers,
    memo: Memo,
}

impl Model {
    #[inline]
    pub(crate) fn schema(&self) -> &'static Schema {
        self.store.schema
    }

    /// Whether both are the one model.
    pub(crate) fn is(&self, other: &Model) -> bool {
        std::ptr::eq(self.bytes(), other.bytes())
    }

    pub(crate) fn release(&self) -> Release {
        self.store.schema.release
    }

    /// The schema as the header names it, such as `IFC4X3_ADD2`.
    pub fn schema_identifier(&self) -> &str {
        &self.store.identifier
    }

    /// Whether the header names no official release, so that the rules of the nearest one stand in.
    pub(crate) fn has_stand_in(&self) -> bool {
        self.store.identifier != self.release().identifier()
    }

    /// Whether the model is read by the very schema that it names, be that official or a draft.
    pub(crate) fn has_own_schema(&self) -> bool {
        self.store.identifier.replace('.', "X") == self.schema().identifier
    }

    /// The model views that the header's `ViewDefinition [...]` lists.
    pub(crate) fn view_definitions(&self) -> Vec<String> {
        let descriptions = self.store.header.strings(&self.store.bytes, "FILE_DESCRIPTION").join(" ");
        let lists = descriptions
            .split("ViewDefinition")
            .skip(1)
            .filter_map(|rest| rest.trim_start().strip_prefix('[')?.split(']').next());
        lists.flat_map(|list| list.split(',')).map(|view| view.trim().to_owned()).collect()
    }

    pub(crate) fn header(&self) -> &Header {
        &self.store.header
    }

    /// The offset after `END-ISO-10303-21;`, unless the file was cut short.
    pub(crate) fn end(&self) -> Option<usize> {
        self.store.end
    }

    #[inline]
    pub(crate) fn bytes(&self) -> &[u8] {
        &self.store.bytes
    }

    #[inline]
    pub(crate) fn code_page(&self) -> CodePage {
        self.store.code_page
    }

    /// What could not be read, and what was read although it breaks the standard, in file order.
    pub(crate) fn problems(&self) -> &[Problem] {
        &self.store.problems
    }

    /// A problem as a whole sentence.
    pub(crate) fn describe(&self, problem: &Problem) -> Message {
        match problem.instance.filter(|_| problem.is_of_instance).and_then(|number| self.by_number(number)) {
            Some(instance) => say!("problem-of-instance", instance, problem = &problem.message),
            None => problem.message.clone(),
        }
    }

    /// Up to `length` bytes from an offset, in the letter case that the file has.
    pub(crate) fn as_written(&self, offset: usize, length: usize) -> std::borrow::Cow<'_, [u8]> {
        crate::spf::as_written(self.bytes(), &self.store.raised, offset..self.bytes().len().min(offset + length))
    }

    /// The text around an offset, as it was written.
    pub(crate) fn excerpt(&self, offset: usize) -> String {
        crate::spf::excerpt(self.bytes(), &self.store.raised, self.code_page(), offset)
    }

    /// The number of instances, which bounds [`Id::index`].
    pub(crate) fn len(&self) -> usize {
        self.store.records.len()
    }

    #[inline]
    pub(crate) fn instance(&self, id: Id) -> Instance<'_> {
        Instance::new(self, id)
    }

    /// The instance that the file calls `#number`.
    #[inline]
    pub fn by_number(&self, number: u64) -> Option<Instance<'_>> {
        self.store.places.get(number).map(|place| self.instance(Id::new(place)))
    }

    /// Every instance, grouped by entity.
    pub(crate) fn ids(&self) -> &[Id] {
        &self.store.by_entity
    }

    /// [`Model::ids`], for a result that outlives the step.
    pub(crate) fn shared_ids(&self) -> Arc<[Id]> {
        self.store.by_entity.clone()
    }

    /// Where in [`Model::ids`] the instances of an entity lie.
    pub(crate) fn range_of(&self, entity: &Entity, subtypes: bool) -> std::ops::Range<usize> {
        let end = if subtypes { entity.end } else { entity.id + 1 };
        self.store.entity_starts[usize::from(entity.id)] as usize..self.store.entity_starts[usize::from(end)] as usize
    }

    /// The instances of an entity and its subtypes, ordered by entity and then by number.
    pub(crate) fn ids_of(&self, entity: &Entity) -> &[Id] {
        &self.store.by_entity[self.range_of(entity, true)]
    }

    /// The instances of an entity and its subtypes; none if the schema lacks the entity.
    pub fn instances_of<'m>(&'m self, entity: &str) -> impl ExactSizeIterator<Item = Instance<'m>> + Clone + use<'m> {
        let ids = self.store.schema.entity(entity).map_or(&[][..], |entity| self.ids_of(entity));
        self.each(ids)
    }

    /// A relationship's relating object follows its list of related ones. Skipping that list for
    /// each of them would be quadratic, so a long record is walked once.
    #[inline(never)]
    fn long_record(&self, id: Id) -> &[usize] {
        let (_, offsets) = &self.store.long_records[self.store.long_records.partition_point(|(other, _)| *other < id)];
        offsets.get_or_init(|| self.instance(id).as_written().offsets().collect())
    }

    /// Prepares [`Model::locate`] on every thread, where its first caller would do so alone.
    pub(crate) fn count_lines(&self) {
        if self.store.lines.get().is_none() {
            _ = self.store.lines.set(Lines::in_parallel(&self.store.bytes));
        }
    }

    fn lines(&self) -> &Lines {
        self.store.lines.get_or_init(|| Lines::new(&self.store.bytes))
    }

    /// The line and column of a byte offset.
    pub(crate) fn locate(&self, offset: usize) -> (usize, usize) {
        self.lines().locate(&self.store.bytes, offset)
    }

    /// The byte offset at which a line starts.
    pub(crate) fn line_start(&self, line: usize) -> usize {
        self.lines().start(&self.store.bytes, line)
    }

    /// From each instance to the instances that an inverse attribute lists for it.
    pub(crate) fn inverse_links(&self, inverse: &Inverse) -> &Links {
        self.store.inverses[inverse.id]
            .get(self, || Links::against(self, self.store.schema.entity_by_id(inverse.source), inverse.attribute))
    }

    /// Frees what was derived for the rules, unless another view is left.
    pub(crate) fn forget_memos(&mut self) {
        let stop = self.stop().clone();
        if let Some(store) = Arc::get_mut(&mut self.store) {
            store.memo = Memo::default();
            store.inverses.fill_with(Derived::default);
        }
        self.stop_with(&stop);
    }

    /// The model's one value of type `T`, made on first use and shared by all rules.
    ///
    /// `make` may use other memos but not rayon: a worker that waits for its tasks picks up other
    /// work, which may ask for this very value.
    pub(crate) fn memo<T: Send + Sync + 'static>(&self, make: impl FnOnce() -> T) -> &T {
        self.store.memo.get(Derived::default).get(self, make)
    }
}

//! Compiles a step's patterns and reads its tables.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Surroundings;
use super::syntax::{Column, Function, Having, Part, Reading, Selector, Source, Term, Test, TextTest, Tree, Value};
use super::table::{Cells, Sheet};
use super::text::canonical;
use crate::engine::{Diagnostic, Tables, Undecided, expect_declared};
use crate::ids::{Facet, Pattern};
use crate::message::{Message, say};
use crate::schema::{self, Release, Slot};

/// By the ids of the tree's values.
#[derive(Default)]
pub struct Resolved {
    pub patterns: FxHashMap<usize, Pattern>,
    /// By the subject of their clause.
    pub facets: FxHashMap<usize, Facet>,
    /// For each release, since a table may differ between them or be lacking.
    pub columns: FxHashMap<usize, [Option<Arc<Cells>>; 3]>,
    /// The lists that have no order, of those whose order the step asks about.
    pub unordered: FxHashSet<usize>,
}

impl Resolved {
    pub fn of(Source { text, names }: Source, tree: &Tree, surroundings: &Surroundings) -> Result<Resolved, Undecided> {
        let root = Part::Condition(&tree.root);
        let matching = root.clauses().filter(|(_, clause)| clause.test == Test::Text(TextTest::Matches));
        let as_pattern: FxHashMap<usize, bool> = matching
            .flat_map(|(_, clause)| clause.operands.iter().map(|operand| (operand.value.id, clause.any_case)))
            .collect();
        let mut resolved = Resolved::of_facets(tree)?;
        for value in root.values() {
            let any_case = as_pattern.get(&value.id).copied();
            let named = names.iter().position(|(_, span)| span.contains(&value.span.start));
            let rows = named.map_or(&surroundings.rows, |place| &surroundings.names[place].rows);
            let added = resolved.add(value, any_case, rows, &surroundings.tables);
            added.map_err(|cause| Undecided::of(cause).at(text, value.span.clone()))?;
        }
        let compared =
            root.clauses().filter(|(_, clause)| clause.test == Test::SameAs).flat_map(|(_, clause)| clause.values());
        resolved.unordered.extend(compared.filter(|list| is_unordered(list)).map(|list| list.id));
        let step_end = names.first().map_or(text.len(), |(_, span)| span.start);
        let reads_data_table = |value: &Value| {
            value.span.start < step_end && matches!(value.node, Term::Column(Column { table: None, .. }, _))
        };
        if surroundings.has_doc_string || !surroundings.rows.is_empty() && !root.values().any(reads_data_table) {
            return Err(Undecided::of(say!("attachment-not-read")).hint(say!("where-tables-go")));
        }
        Ok(resolved)
    }

    pub fn of_facets(tree: &Tree) -> Result<Resolved, Undecided> {
        let mut resolved = Resolved::default();
        for (_, clause) in Part::Condition(&tree.root).clauses() {
            let Some(having) = &clause.having else { continue };
            if let Having::Whole { entities, .. } = having {
                entities.iter().try_for_each(|name| expect_declared(name))?;
            }
            resolved.facets.insert(clause.subject.value.id, super::facet::of(having).map_err(Undecided::of)?);
        }
        Ok(resolved)
    }

    /// `as_pattern` is there if the value is one, and says whether letter case is ignored.
    fn add(
        &mut self,
        value: &Value,
        as_pattern: Option<bool>,
        rows: &[Vec<String>],
        tables: &Tables,
    ) -> Result<(), Diagnostic> {
        match (&value.node, as_pattern) {
            (Term::Column(column, key), _) => {
                _ = self.columns.insert(value.id, read(column, key.is_some(), as_pattern, rows, tables)?)
            }
            (Term::Text(source), Some(any_case)) => _ = self.patterns.insert(value.id, pattern(source, any_case)?),
            (_, Some(_)) => return Err(say!("not-a-pattern").into()),
            (Term::Read(Reading::Property { set: Some(Selector::Matching(source)), .. }, _), _)
            | (Term::Read(Reading::Classification { system: Some(Selector::Matching(source)), .. }, _), _) => {
                self.patterns.insert(value.id, pattern(source, false)?);
            }
            (Term::Apply(Function::Pick(_) | Function::Sequence, list), _) if is_unordered(list) => {
                _ = self.unordered.insert(list.id)
            }
            (Term::Apply(Function::PickOfEach(_), list), _) if is_unordered_itself(list.without_where().0) => {
                _ = self.unordered.insert(list.id)
            }
            _ => {}
        }
        Ok(())
    }
}

/// Whether a list's order, or that of a list on the way to it, is only that of the file's records.
fn is_unordered(list: &Value) -> bool {
    is_unordered_itself(list)
        || match &list.node {
            Term::Apply(function, _)
                if function.is_total()
                    || matches!(function, Function::Count | Function::Pick(_) | Function::Sequence) =>
            {
                false
            }
            Term::Apply(Function::PickOfEach(_), pieces) => pieces.without_where().0.base().is_some_and(is_unordered),
            Term::Each(one, other) | Term::Named(_, one, other) | Term::Join(_, one, other) => {
                is_unordered(one) || is_unordered(other)
            }
            Term::Where(inner, _) | Term::Column(_, Some(inner)) => is_unordered(inner),
            _ => list.base().is_some_and(is_unordered),
        }
}

fn is_unordered_itself(list: &Value) -> bool {
    match &list.node {
        Term::All(_) | Term::Read(Reading::Classification { is_list: true, .. }, _) => true,
        Term::Read(Reading::Way(way), _) => way.is_list() && !way.is_ordered(),
        Term::Read(Reading::Attribute(name), _) => schema::all().any(|schema| {
            let is_inverse_list = |entity| matches!(schema.field(name).and_then(|field| field.slot(entity)), Some(slot @ Slot::Inverse(_)) if schema.is_list(entity, slot));
            schema.field(name).is_some_and(|field| !field.is_written()) && schema.entities().iter().any(is_inverse_list)
        }),
        _ => false,
    }
}

pub fn pattern(source: &str, any_case: bool) -> Result<Pattern, Message> {
    let pattern = Pattern::with_case(&canonical(source), any_case)?;
    pattern.warning().map_or(Ok(pattern), Err)
}

fn read(
    column: &Column,
    is_looked_up: bool,
    as_pattern: Option<bool>,
    rows: &[Vec<String>],
    tables: &Tables,
) -> Result<[Option<Arc<Cells>>; 3], Diagnostic> {
    let cells = |sheet: Sheet| {
        let mut cells = Cells::read(&sheet, &column.name, is_looked_up)?;
        if let Some(any_case) = as_pattern {
            cells.patterns = cells.cells.iter().map(|cell| pattern(&cell.text, any_case)).collect::<Result<_, _>>()?;
        }
        Ok::<_, Diagnostic>(Arc::new(cells))
    };
    let Some(name) = &column.table else {
        if rows.iter().flatten().all(|cell| cell.trim().is_empty()) {
            return Err(say!("lacks-data-table").into());
        }
        let cells = cells(Sheet::of_step(rows))?;
        return Ok(Release::ALL.map(|_| Some(cells.clone())));
    };
    // Mostly one file serves all releases.
    let (mut all, mut latest) = ([None, None, None], None);
    for (slot, release) in all.iter_mut().zip(Release::ALL) {
        let Some(table) = tables.find(name, release)? else { continue };
        let known = latest.take().filter(|(earlier, _)| Arc::ptr_eq(earlier, &table)).map(|(_, cells)| Ok(cells));
        let read = known.unwrap_or_else(|| cells(Sheet::of_file(name, table.cells())))?;
        (*slot, latest) = (Some(read.clone()), Some((table, read)));
    }
    Ok(all)
}

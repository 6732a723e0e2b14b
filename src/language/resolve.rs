//! Compiles a step's patterns and reads its tables.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::syntax::{Column, Having, Part, Reading, Selector, Term, Test, TextTest, Tree, Value};
use super::table::Cells;
use crate::engine::{Args, Undecided, expect_declared};
use crate::ids::{Facet, Pattern};
use crate::schema::Release;

/// By the ids of the tree's values.
#[derive(Default)]
pub struct Resolved {
    pub patterns: FxHashMap<usize, Pattern>,
    /// By the subject of their clause.
    pub facets: FxHashMap<usize, Facet>,
    /// For each release, since a table may differ between them or be lacking.
    pub columns: FxHashMap<usize, [Option<Arc<Cells>>; 3]>,
}

impl Resolved {
    pub fn of(text: &str, tree: &Tree, args: &Args) -> Result<Resolved, Undecided> {
        let root = Part::Condition(&tree.root);
        let matching = root.clauses().filter(|(_, clause)| clause.test == Test::Text(TextTest::Matches));
        let as_pattern: FxHashMap<usize, bool> = matching
            .flat_map(|(_, clause)| clause.operands.iter().map(|operand| (operand.value.id, clause.any_case)))
            .collect();
        let mut resolved = Resolved::of_facets(tree)?;
        for value in root.values() {
            let any_case = as_pattern.get(&value.id).copied();
            resolved.add(value, any_case, args).map_err(|cause| Undecided::new(cause).at(text, value.span.clone()))?;
        }
        let uses_data_table =
            root.values().any(|value| matches!(value.node, Term::Column(Column { table: None, .. }, _)));
        if args.doc_string().is_some() || !uses_data_table && !args.rows().is_empty() {
            return Err(Undecided::new(
                "nothing in this step reads what stands below it; `one of:` takes a data table, and an outline needs `Examples:`",
            ));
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
            resolved.facets.insert(clause.subject.value.id, super::facet::of(having).map_err(Undecided::new)?);
        }
        Ok(resolved)
    }

    /// `as_pattern` is there if the value is one, and says whether letter case is ignored.
    fn add(&mut self, value: &Value, as_pattern: Option<bool>, args: &Args) -> Result<(), String> {
        match (&value.node, as_pattern) {
            (Term::Column(column, key), _) => {
                _ = self.columns.insert(value.id, read(column, key.is_some(), as_pattern, args)?)
            }
            (Term::Text(source), Some(any_case)) => _ = self.patterns.insert(value.id, pattern(source, any_case)?),
            (_, Some(_)) => return Err("a pattern is a text in quotes, or comes from a table".into()),
            (Term::Read(Reading::Property { set: Some(Selector::Matching(source)), .. }, _), _)
            | (Term::Read(Reading::Classification { system: Some(Selector::Matching(source)), .. }, _), _) => {
                self.patterns.insert(value.id, pattern(source, false)?);
            }
            _ => {}
        }
        Ok(())
    }
}

pub fn pattern(source: &str, any_case: bool) -> Result<Pattern, String> {
    let pattern = Pattern::with_case(source, any_case).map_err(|cause| cause.to_string())?;
    pattern.warning().map_or(Ok(pattern), |warning| Err(warning.to_string()))
}

fn read(
    column: &Column,
    is_looked_up: bool,
    as_pattern: Option<bool>,
    args: &Args,
) -> Result<[Option<Arc<Cells>>; 3], String> {
    let cells = |rows: &[Vec<String>], title: &str| {
        let mut cells = Cells::read(rows, &column.name, is_looked_up).map_err(|cause| format!("{title} {cause}"))?;
        if let Some(any_case) = as_pattern {
            cells.patterns = cells.cells.iter().map(|cell| pattern(&cell.text, any_case)).collect::<Result<_, _>>()?;
        }
        Ok::<_, String>(Arc::new(cells))
    };
    let Some(name) = &column.table else {
        args.cells().next().ok_or("this needs a data table below the step")?;
        let cells = cells(args.rows(), "the data table")?;
        return Ok(Release::ALL.map(|_| Some(cells.clone())));
    };
    // Mostly one file serves all releases.
    let (mut all, mut latest) = ([None, None, None], None);
    for (slot, release) in all.iter_mut().zip(Release::ALL) {
        let Some(table) = args.tables().find(name, release).map_err(|reason| reason.to_string())? else { continue };
        let known = latest.take().filter(|(own, _)| Arc::ptr_eq(own, &table)).map(|(_, cells)| Ok(cells));
        let read = known.unwrap_or_else(|| cells(table.rows(), &format!("the table '{name}'")))?;
        (*slot, latest) = (Some(read.clone()), Some((table, read)));
    }
    Ok(all)
}

//! Compiles a query, and runs it on models that are already open.

use std::sync::Arc;

use rayon::prelude::*;

use super::overview::Overview;
use super::{Query, QueryResult, QueryRow, groups};
use crate::engine::pack::Loader;
use crate::engine::{
    Binding, Cancel, Diagnostic, LoadError, Member, Outlook, Place, Registry, Stepper, Undecided, Vocabulary, World,
    expect_declared, normalised,
};
use crate::ifc::{body, materials};
use crate::language::query::{Expression, Members};
use crate::language::{NamedValue, Statement, Surroundings};
use crate::message::{Lang, Message, either, say};
use crate::model::{Id, Instance, Model, Unreadable};

/// A query that has been held to the schemas. The selection is made by the very steps that a rule would use.
pub struct CompiledQuery {
    classes: Vec<String>,
    /// The step that selects the classes, and then the filters, each with its text.
    steps: Vec<(String, Arc<Binding>)>,
    surroundings: Surroundings,
    show: Vec<(String, Expression)>,
    by: Vec<(String, Expression)>,
    lang: Lang,
}

impl CompiledQuery {
    pub fn new(query: &Query, vocabulary: &Vocabulary) -> Result<CompiledQuery, LoadError> {
        let registry = Registry::new(vocabulary)?;
        let tables = Loader::new(&registry).tables_in(query.resources.clone().map(Place::Disk))?;
        let mut classes = Vec::from_iter(query.classes.iter().map(|name| name.trim().trim_matches('.').to_owned()));
        if classes.is_empty() {
            classes.push("IfcProduct".into());
        }
        classes.iter().try_for_each(|name| expect_declared(name)).map_err(LoadError::of)?;

        let (mut steps, mut earlier) = (Vec::new(), Vec::new());
        for text in [format!("an .{}.", classes.join(". or ."))].iter().chain(&query.filters) {
            let bound = registry.bind(&given(text), &tables, &earlier, false);
            let mut binding = bound.map_err(|reason| mistake_in(text, reason))?;
            if steps.is_empty() {
                Arc::make_mut(&mut binding).means_classes = true;
            }
            earlier.push(Some(binding.clone()));
            steps.push((text.clone(), binding));
        }

        let bindings = || steps.iter().map(|(_, binding)| &**binding);
        let releases = Outlook::allowed(bindings());
        let kinds =
            releases.iter().map(|release| Outlook::after(release.schema(), bindings().map(Some)).now().cloned());
        let selected = kinds.filter(|kinds| kinds.as_ref().is_none_or(|kinds| !kinds.is_empty())).collect();
        let names = bindings().filter_map(Binding::parsed::<NamedValue>).cloned().collect();
        let surroundings =
            Surroundings { tables, releases, has_selection: true, selected, names, ..Surroundings::default() };
        let compile = |texts: &[String]| -> Result<Vec<_>, LoadError> {
            texts.iter().map(|text| compile_value(text, &surroundings)).collect()
        };
        let (show, by) = (compile(&query.show)?, compile(&query.by)?);
        if let Some((text, _)) = by.iter().filter(|(_, expression)| expression.is_list).nth(1) {
            return Err(LoadError::of(say!("query-by-two-lists", text)));
        }
        Ok(CompiledQuery { classes, steps, surroundings, show, by, lang: query.lang })
    }

    /// What `lint` would say of the conditions and values.
    fn warnings(&self) -> impl Iterator<Item = Message> {
        let filters = self.steps.iter().filter_map(|(text, binding)| Some((text, binding.parsed::<Statement>()?)));
        let values = self.show.iter().chain(&self.by).map(|(text, expression)| (text, &expression.statement));
        filters.chain(values).flat_map(|(text, statement)| {
            statement.warnings.iter().map(move |warning| say!("query-about", text, reason = warning.sentence()))
        })
    }
}

fn given(text: &str) -> gherkin::Step {
    gherkin::Step::builder().keyword("Given".into()).ty(gherkin::StepType::Given).value(text.to_owned()).build()
}

fn compile_value(text: &str, surroundings: &Surroundings) -> Result<(String, Expression), LoadError> {
    let text = normalised(text);
    let text = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(&text);
    let expression = Expression::compile(text, surroundings).map_err(|reason| mistake_in(text, reason))?;
    Ok((text.to_owned(), expression))
}

fn mistake_in(text: &str, reason: Undecided) -> LoadError {
    LoadError::of(about(text, reason))
}

fn about(text: &str, reason: Undecided) -> Message {
    say!("query-about", text, reason = Diagnostic::from(reason).sentence())
}

/// Gathers the answer to a query, one model after the other.
pub struct Collector<'q> {
    query: &'q CompiledQuery,
    result: QueryResult,
    /// For each value of `show` and of `by`, a cell for each row.
    show: Vec<Vec<Members>>,
    by: Vec<Vec<Members>>,
    overview: Overview,
}

/// What there is to say of one model.
#[derive(Default)]
struct Messages {
    remarks: Vec<Message>,
    problems: Vec<Message>,
}

impl<'q> Collector<'q> {
    pub fn new(query: &'q CompiledQuery) -> Collector<'q> {
        let texts = |values: &[(String, Expression)]| values.iter().map(|(text, _)| text.clone()).collect();
        let result = QueryResult {
            format_version: 1,
            show: texts(&query.show),
            by: texts(&query.by),
            remarks: query.warnings().map(|warning| warning.words(query.lang)).collect(),
            lang: query.lang,
            ..QueryResult::default()
        };
        let (show, by) = (vec![Vec::new(); query.show.len()], vec![Vec::new(); query.by.len()]);
        Collector { query, result, show, by, overview: Overview::default() }
    }

    pub fn add_unreadable(&mut self, path: &str, error: &Unreadable) {
        self.result.models.push(path.into());
        self.result.problems.push(error.words(path, self.query.lang));
    }

    /// A model whose selection cannot be made, or whose work is cancelled, gives a problem and no rows.
    pub fn add(&mut self, model: &Arc<Model>, path: &str, cancel: &Cancel) {
        let (lang, mut messages) = (self.query.lang, Messages::default());
        self.result.models.push(path.into());
        self.result.problems.extend(model.loss(path, lang));
        let world = World::on(model.clone(), path, cancel.clone());
        if let Err(problem) = self.select(world, &mut messages).and_then(|world| self.evaluate(&world, &mut messages)) {
            messages.problems.push(problem);
        }
        let Collector { result: QueryResult { remarks, problems, .. }, .. } = self;
        for (found, all) in [(messages.remarks, remarks), (messages.problems, problems)] {
            for line in found.iter().map(|message| format!("{path}: {}", message.words(lang))) {
                if !all.contains(&line) {
                    all.push(line);
                }
            }
        }
    }

    fn select(&mut self, world: World, messages: &mut Messages) -> Result<World, Message> {
        let mut stepper = Stepper::with_tables(&self.query.surroundings.tables, world);
        let mut left_out = rustc_hash::FxHashSet::default();
        for (place, (text, binding)) in self.query.steps.iter().enumerate() {
            let judgement = stepper.run_despite_doubt(binding).map_err(|reason| about(text, reason))?;
            messages.problems.extend(judgement.and_then(|judgement| judgement.doubt).map(|doubt| about(text, doubt)));
            let notes = stepper.world.take_notes();
            messages.remarks.extend(notes.remarks);
            left_out.extend(notes.left_out);
            if stepper.world.members().next().is_none() {
                messages.remarks.push(match notes.found_instead {
                    _ if place == 0 => say!("query-no-such-class", classes = either(&self.query.classes)),
                    Some(found) => say!("query-none-kept-because", text, found),
                    None => say!("query-none-kept", text),
                });
                break;
            }
        }
        self.result.left_out += left_out.len();
        Ok(stepper.world)
    }

    fn evaluate(&mut self, world: &World, messages: &mut Messages) -> Result<(), Message> {
        let (query, model) = (self.query, world.model());
        let mut elements = Vec::from_iter(world.members().filter_map(Member::instance).map(Instance::id));
        elements.sort_unstable();
        elements.dedup();
        let mut columns = Vec::new();
        for (text, expression) in query.show.iter().chain(&query.by) {
            let column = expression.column(world, &elements).map_err(|reason| about(text, reason))?;
            messages.remarks.extend(column.remarks);
            if let Some((count, reason)) = column.undecided {
                messages.problems.push(say!("query-undecided", text, count, reason = reason.diagnostic.sentence()));
            }
            columns.push(column.cells);
        }
        if columns.is_empty() {
            self.overview.add(world, &elements, &query.surroundings).map_err(|reason| reason.diagnostic.sentence())?;
        }
        self.show.iter_mut().chain(&mut self.by).zip(columns).for_each(|(all, cells)| all.extend(cells));
        if !query.by.is_empty() && !query.show.is_empty() {
            messages.remarks.extend(parts_among(&model, &elements));
        }
        let path = world.model_name();
        self.result.rows.par_extend(elements.par_iter().map(|&id| row_without_values(path, &model, id)));
        messages.remarks.extend(model.guessed_text());
        messages.problems.extend(model.misread());
        Ok(())
    }

    pub fn finish(self) -> QueryResult {
        let Collector { query, mut result, show, by, overview } = self;
        if !by.is_empty() {
            result.groups = groups::of(&by, &show, result.rows.len());
            result.total = Some(groups::total(&show, result.rows.len()));
        }
        for ((_, expression), cells) in query.show.iter().zip(show) {
            result.units.push(groups::common_unit(cells.iter().flatten()).map(str::to_owned));
            result.rows.iter_mut().zip(cells).for_each(|(row, cell)| row.values.push(expression.joined(cell)));
        }
        QueryResult { overview: overview.into_rows(), ..result }
    }
}

/// The volume and the mass of a whole include those of its parts. `elements` are sorted.
fn parts_among(model: &Model, elements: &[Id]) -> Option<Message> {
    let is_part = |element: &Instance| body::wholes(*element).any(|whole| elements.binary_search(&whole.id()).is_ok());
    let parts = Vec::from_iter(elements.iter().map(|&id| model.instance(id)).filter(is_part));
    Some(say!("query-counts-parts-twice", example = materials::titled(*parts.first()?), count = parts.len()))
}

fn row_without_values(path: &Arc<str>, model: &Model, id: Id) -> QueryRow {
    let element = model.instance(id);
    QueryRow {
        model: path.clone(),
        instance: element.number(),
        entity: element.entity_name().to_owned(),
        global_id: element.text("GlobalId").map(Into::into),
        name: materials::name(element).map(Into::into),
        values: Vec::new(),
    }
}

//! Puts the parts together: hands the built-in steps to the engine, and the report formats to a [`Checker`].

use std::io::{self, Write};
use std::path::Path;

use crate::engine::{Cancel, Checker, CheckerBuilder, Input, LoadError, ModelReport, Report, Step, Watcher};
use crate::report::{self, Extras, Format, Run, Wanted};
use crate::steps;
use crate::workbench::{RuleTest, lint};

impl Default for CheckerBuilder {
    fn default() -> CheckerBuilder {
        CheckerBuilder::new(steps::vocabulary(&[]), lint::warnings)
    }
}

impl Checker {
    /// Starts choosing rules.
    pub fn builder() -> CheckerBuilder {
        CheckerBuilder::default()
    }

    /// Puts the results of some models together, with their issues and the packs that they came from.
    pub fn report(&self, models: Vec<ModelReport>) -> Report {
        let mut report = self.report_without_issues(models);
        report::issues::assign(&mut report, self.rules());
        report
    }

    /// Checks some models in one run and writes their report, as `ifc-rules check --format` does.
    ///
    /// ```
    /// use ifc_rules::{Checker, Format, Input};
    ///
    /// let checker = Checker::builder().rules("materials").build()?;
    /// let mut page = Vec::new();
    /// let report = checker.write_report([Input::file("samples/house.ifc")], Format::Html, &mut page)?;
    /// assert!(report.models.len() == 1 && String::from_utf8(page)?.contains("MAT501"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_report(
        &self,
        inputs: impl IntoIterator<Item = Input>,
        format: Format,
        mut out: impl Write,
    ) -> io::Result<Report> {
        let mut run =
            self.run(inputs.into_iter().flat_map(Input::into_models).collect(), &[format], true, &Cancel::new(), &());
        report::write(format, &mut run, &report::Options::default(), &mut out)?;
        Ok(run.report)
    }

    /// Checks some models, and keeps what these formats need.
    pub(crate) fn run(
        &self,
        inputs: Vec<Input>,
        formats: &[Format],
        pictures: bool,
        cancel: &Cancel,
        watcher: &dyn Watcher,
    ) -> Run<'_> {
        let wanted = Wanted::by(formats.iter().copied(), pictures, inputs.len(), self.lang());
        let look = |model: &_, drafts: &[_]| Extras::of(model, drafts, wanted, &cancel.gauge);
        let (models, extras) = self.check_and_look(inputs, cancel, &look, watcher).into_iter().unzip();
        Run { report: self.report(models), rules: self.rules(), extras, most: None, deny_warnings: false }
    }
}

impl RuleTest {
    /// Finds each feature of a pack, and its examples below `examples` or else beside the feature.
    /// `steps` are your own, if you have any.
    pub fn discover(pack: &Path, examples: Option<&Path>, steps: &[Step]) -> Result<Vec<RuleTest>, LoadError> {
        RuleTest::all_of(pack, examples, &steps::vocabulary(steps))
    }
}

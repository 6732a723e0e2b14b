//! Reads an IDS file. What has one plain meaning loads, with a warning where it breaks the XSD.
//! What could mean two things, or would have to be dropped, is refused: within a specification
//! that leaves it undecided, and anywhere else the file does not load.

mod facet;
mod restriction;
#[cfg(test)]
mod tests;
mod xml;

use roxmltree::Node;

use super::{Cardinality, Ids, Problem, Specification, dead_ends};
use crate::message::{Message, say};
use crate::schema::{self, Release};

const INFO_ORDER: [&str; 8] =
    ["title", "copyright", "version", "description", "author", "date", "purpose", "milestone"];
const IFC_VERSIONS: [&str; 3] = ["IFC2X3", "IFC4", "IFC4X3_ADD2"];

type Result<T> = std::result::Result<T, Problem>;

/// Loads the bytes of an IDS file.
pub(crate) fn load(bytes: &[u8]) -> Result<Ids> {
    let text = xml::decode(bytes)?;
    let document = xml::parse(&text)?;
    let root = document.root_element();
    let mut loader = Loader {
        line_ends: memchr::memchr_iter(b'\n', text.as_bytes()).collect(),
        is_draft: root.descendants().any(is_draft_syntax),
        warnings: Vec::new(),
        doubt: None,
        remarks: Vec::new(),
    };
    let specifications = loader.file(root)?;
    loader.warnings.sort_by_key(|warning| warning.line);
    Ok(Ids { specifications, warnings: loader.warnings })
}

struct Loader {
    line_ends: Vec<usize>,
    /// The file follows a draft from before IDS 1.0.
    is_draft: bool,
    warnings: Vec<Problem>,
    /// The first doubt about the specification that is being read.
    doubt: Option<Problem>,
    remarks: Vec<Message>,
}

impl Loader {
    fn file(&mut self, root: Node) -> Result<Vec<Specification>> {
        if !is(root, "ids") {
            let found = tag(root);
            return self.refuse(root, say!("ids-file-other-root", found));
        }
        if self.is_draft {
            self.warn(root, say!("ids-file-draft"));
        }
        self.expect_children(root, &["info", "specifications", "specification"])?;
        match children(root).find(|&child| is(child, "info")) {
            Some(info) => self.info(info),
            None => self.warn(root, say!("ids-file-no-info")),
        }
        let mut specifications = Vec::new();
        for child in children(root) {
            if is(child, "specification") {
                specifications.push(self.specification(child));
            } else if is(child, "specifications") {
                self.expect_children(child, &["specification"])?;
                for node in children(child) {
                    specifications.push(self.specification(node));
                }
            }
        }
        if specifications.is_empty() {
            return self.refuse(root, say!("ids-file-no-specification"));
        }
        Ok(specifications)
    }

    /// Nothing in `<info>` bears on a verdict, so nothing in it stops the file from loading.
    fn info(&mut self, info: Node) {
        if !children(info).any(|child| is(child, "title")) {
            self.warn(info, say!("ids-info-no-title"));
        }
        let mut last = None;
        for child in children(info) {
            let (name, content) = (tag(child), text(child));
            let Some(place) = INFO_ORDER.iter().position(|known| is(child, known)) else {
                self.warn(child, say!("ids-info-stray", name));
                continue;
            };
            if last.replace(place) >= Some(place) {
                let order = INFO_ORDER.join(", ");
                self.warn(child, say!("ids-info-order", name, order));
            }
            if name == "author" && !content.split_once('@').is_some_and(|(_, host)| host.contains('.')) {
                self.warn(child, say!("ids-info-author", content = &content));
            }
            if name == "date" && !is_date(content.trim()) {
                self.warn(child, say!("ids-info-date", content = &content));
            }
        }
    }

    fn specification(&mut self, node: Node) -> Specification {
        let name = prose(node, "name");
        if name.is_none() {
            self.warn(node, say!("ids-no-name"));
        }
        let blank = Specification {
            name,
            identifier: prose(node, "identifier"),
            description: prose(node, "description"),
            instructions: prose(node, "instructions"),
            line: self.line(node),
            releases: attribute(node, "ifcVersion")
                .unwrap_or_default()
                .split_whitespace()
                .filter_map(Release::named)
                .collect(),
            cardinality: Cardinality::Optional,
            applicability: Vec::new(),
            requirements: Vec::new(),
            doubt: None,
            remarks: Vec::new(),
        };
        let read = self.filled(node, blank.clone());
        let (doubt, remarks) = (self.doubt.take(), std::mem::take(&mut self.remarks));
        match read {
            Ok(specification) => Specification { doubt, remarks, ..specification },
            Err(problem) => {
                self.warnings.push(problem.clone());
                Specification { doubt: Some(problem), ..blank }
            }
        }
    }

    fn filled(&mut self, node: Node, blank: Specification) -> Result<Specification> {
        self.expect_children(node, &["applicability", "requirements"])?;
        self.expect_attributes(
            node,
            &["name", "ifcVersion", "identifier", "description", "instructions", "minOccurs", "maxOccurs", "use"],
        )?;
        for version in attribute(node, "ifcVersion").unwrap_or_default().split_whitespace() {
            if !self.is_draft && !IFC_VERSIONS.contains(&version) {
                self.warn(node, say!("ids-version-unknown", version, known = IFC_VERSIONS.join(", ")));
            }
        }
        let scope = self.required_child(node, "applicability")?;
        self.expect_attributes(scope, &["minOccurs", "maxOccurs"])?;
        let cardinality = self.agreed(scope, [self.occurrence(node)?, self.occurrence(scope)?])?;
        let applicability = children(scope).map(|child| self.applicability(child)).collect::<Result<Vec<_>>>()?;
        if applicability.is_empty() {
            self.doubt(self.problem(scope, say!("ids-selects-nothing")));
        }
        let mut requirements = Vec::new();
        for block in children(node).filter(|&child| is(child, "requirements")) {
            self.expect_attributes(block, &["description"])?;
            for child in children(block) {
                requirements.push(self.requirement(child)?);
            }
        }
        if cardinality == Cardinality::Prohibited && !requirements.is_empty() {
            self.warn(node, say!("ids-requirements-ignored"));
            requirements.clear();
        }
        let specification = Specification { cardinality, applicability, requirements, ..blank };
        let lacking = dead_ends::lacking_attributes(&specification, schema::all()).next();
        if let Some((line, message)) = lacking.filter(|_| self.doubt.is_none()) {
            self.doubt(Problem { line, message: message.clone() });
            self.remarks.push(message);
        }
        Ok(specification)
    }

    /// The cardinality that an element states, in the way of 1.0 or of any draft.
    fn occurrence(&self, node: Node) -> Result<Option<Cardinality>> {
        let word = attribute(node, "cardinality").or(attribute(node, "use"));
        let by_word = match word.map(|word| word.trim().to_lowercase()).as_deref() {
            None => None,
            Some("required") => Some(Cardinality::Required),
            Some("optional") => Some(Cardinality::Optional),
            Some("prohibited") => Some(Cardinality::Prohibited),
            Some(other) => {
                return self.refuse(node, say!("ids-cardinality-unknown", other));
            }
        };
        let limit = |name| attribute(node, name).map(str::trim);
        // Both default to 1 in XSD. Editors leave maxOccurs at that when they mean unbounded.
        let by_count = match (limit("minOccurs"), limit("maxOccurs")) {
            (None, None) => None,
            (None | Some("1"), None | Some("1" | "unbounded")) => Some(Cardinality::Required),
            (Some("0"), None | Some("1" | "unbounded")) => Some(Cardinality::Optional),
            (None | Some("0"), Some("0")) => Some(Cardinality::Prohibited),
            (min, max) => {
                let (min, max) = (min.unwrap_or("1"), max.unwrap_or("1"));
                return self.refuse(node, say!("ids-occurs-unknown", min, max));
            }
        };
        if by_word.is_none() && by_count.is_none() {
            return Ok(None);
        }
        self.agreed(node, [by_word, by_count]).map(Some)
    }

    fn agreed(&self, node: Node, stated: [Option<Cardinality>; 2]) -> Result<Cardinality> {
        match stated {
            [Some(one), Some(other)] if one != other => self.refuse(node, say!("ids-cardinality-twice")),
            [one, other] => Ok(one.or(other).unwrap_or(Cardinality::Required)),
        }
    }

    fn optional_child<'a, 'i>(&self, node: Node<'a, 'i>, name: &str) -> Result<Option<Node<'a, 'i>>> {
        let mut found = children(node).filter(|&child| is(child, name));
        match (found.next(), found.next()) {
            (_, Some(second)) => self.refuse(second, say!("ids-child-twice", parent = tag(node), name)),
            (first, None) => Ok(first),
        }
    }

    fn required_child<'a, 'i>(&self, node: Node<'a, 'i>, name: &str) -> Result<Node<'a, 'i>> {
        self.optional_child(node, name)?
            .ok_or_else(|| self.problem(node, say!("ids-child-missing", parent = tag(node), name)))
    }

    /// An element that was skipped could be a requirement that is never checked.
    fn expect_children(&self, node: Node, known: &[&str]) -> Result<()> {
        match children(node).find(|&child| !known.iter().any(|name| is(child, name))) {
            Some(stray) => self.refuse(
                stray,
                say!("ids-child-stray", name = tag(stray), parent = tag(node), known = known.join(", ")),
            ),
            None => Ok(()),
        }
    }

    /// Editors add attributes of their own, but a misspelt `cardinality` would change the verdict.
    fn expect_attributes(&mut self, node: Node, known: &[&str]) -> Result<()> {
        for name in node.attributes().filter(|a| a.namespace().is_none()).map(|a| a.name()) {
            let distance = |known: &str| strsim::osa_distance(&name.to_lowercase(), &known.to_lowercase());
            if known.iter().any(|known| distance(known) == 0) {
                continue;
            }
            let unknown = say!("ids-xml-attribute", parent = tag(node), name);
            let decisive = ["cardinality", "dataType", "relation", "minOccurs", "maxOccurs"];
            match decisive.into_iter().find(|meant| distance(meant) <= 2) {
                Some(meant) if known.contains(&meant) => {
                    return self.refuse(node, say!("ids-xml-attribute-misspelt", unknown, meant));
                }
                Some("cardinality") => {
                    return self.refuse(node, say!("ids-xml-attribute-cardinality", unknown));
                }
                _ => self.warn(node, say!("ids-xml-attribute-ignored", unknown)),
            }
        }
        Ok(())
    }

    fn line(&self, node: Node) -> usize {
        self.line_ends.partition_point(|&end| end < node.range().start) + 1
    }

    fn problem(&self, node: Node, message: Message) -> Problem {
        Problem { line: self.line(node), message }
    }

    fn refuse<T>(&self, node: Node, message: Message) -> Result<T> {
        Err(self.problem(node, message))
    }

    fn warn(&mut self, node: Node, message: Message) {
        self.warnings.push(self.problem(node, message));
    }

    /// Warns, and keeps the specification from passing for want of anything to check.
    fn doubt(&mut self, problem: Problem) {
        self.doubt.get_or_insert_with(|| problem.clone());
        self.warnings.push(problem);
    }
}

fn is_draft_syntax(node: Node) -> bool {
    let has = |name| attribute(node, name).is_some();
    let counted = has("minOccurs") || has("maxOccurs");
    (counted && !is(node, "applicability"))
        || has("use")
        || has("measure")
        || is_prose(node)
        || (is(node, "partOf") && has("entity"))
        || (is(node, "property") && children(node).any(|child| is(child, "name")))
}

fn is_date(text: &str) -> bool {
    let shape = text.bytes().map(|byte| if byte.is_ascii_digit() { b'0' } else { byte });
    shape.take(10).eq(*b"0000-00-00") && !text.contains('T')
}

fn tag<'i>(node: Node<'_, 'i>) -> &'i str {
    node.tag_name().name()
}

/// Namespaces and letter case differ between editors and drafts, and never carry meaning.
fn is(node: Node, name: &str) -> bool {
    tag(node).eq_ignore_ascii_case(name)
}

fn children<'a, 'i>(node: Node<'a, 'i>) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(|&child| child.is_element() && !is(child, "annotation") && !is_prose(child))
}

/// Drafts have as elements the texts for people that 1.0 has as attributes.
fn is_prose(node: Node) -> bool {
    (is(node, "description") || is(node, "instructions")) && !node.parent().is_some_and(|parent| is(parent, "info"))
}

fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attributes().find(|a| a.name().eq_ignore_ascii_case(name)).map(|a| a.value())
}

/// An attribute that is meant for people, unless it is blank.
fn prose(node: Node, name: &str) -> Option<String> {
    let element = || node.children().find(|&child| is(child, name) && is_prose(child)).map(text);
    let written = attribute(node, name).map(str::to_owned).or_else(element)?;
    Some(written.trim().to_owned()).filter(|text| !text.is_empty())
}

/// An element's own text, joined around any comments in it.
fn text(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|child| child.text()).collect()
}

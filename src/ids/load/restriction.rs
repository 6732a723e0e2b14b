//! Reads a facet's parameter: a `<simpleValue>` or an `<xs:restriction>`.

use roxmltree::Node;

use super::{Loader, Result, attribute, children, is, tag, text};
use crate::ids::constraint::Side;
use crate::ids::{Constraint, Pattern};
use crate::message::{Message, say};

impl Loader {
    /// The parameter `name` of a facet. An empty element constrains nothing, like an absent one.
    pub(super) fn optional_parameter(&mut self, facet: Node, name: &str) -> Result<Option<Constraint>> {
        match self.optional_child(facet, name)? {
            Some(node) if children(node).next().is_none() && text(node).trim().is_empty() => {
                self.warn(node, say!("ids-empty-ignored", name));
                Ok(None)
            }
            Some(node) => self.constraint(node).map(Some),
            None => Ok(None),
        }
    }

    pub(super) fn required_parameter(&mut self, facet: Node, name: &str) -> Result<Constraint> {
        self.constraint(self.required_child(facet, name)?)
    }

    pub(super) fn constraint(&mut self, node: Node) -> Result<Constraint> {
        self.expect_children(node, &["simpleValue", "restriction"])?;
        let (name, bare) = (tag(node), text(node));
        let mut found = children(node);
        match (found.next(), found.next(), bare.trim()) {
            (None, _, "") => self.refuse(node, say!("ids-empty", name)),
            (None, _, bare) => {
                self.warn(node, say!("ids-bare-text", name));
                Ok(Constraint::exactly(bare))
            }
            (Some(only), None, "") if is(only, "simpleValue") => self.simple_value(only),
            (Some(only), None, "") => self.restriction(only),
            _ => self.refuse(node, say!("ids-several-values", name)),
        }
    }

    fn simple_value(&mut self, node: Node) -> Result<Constraint> {
        if let Some(stray) = children(node).next() {
            return self.refuse(stray, say!("ids-not-only-text", name = tag(stray)));
        }
        let value = text(node);
        // A line break at either end comes from an editor's layout; a space may be meant.
        let trimmed = value.trim();
        if value.contains('\n') && !trimmed.contains('\n') {
            self.warn(node, say!("ids-line-break", trimmed));
            return Ok(Constraint::exactly(trimmed));
        }
        if trimmed != value {
            self.warn(node, say!("ids-edge-space", value = &value));
        }
        Ok(Constraint::exactly(&value))
    }

    fn restriction(&mut self, node: Node) -> Result<Constraint> {
        if let Some(base) = attribute(node, "base").filter(|base| !is_xsd_type(base)) {
            self.warn(node, say!("ids-base-unknown", base));
        }
        let mut constraint = Constraint::default();
        for child in children(node) {
            let Some(value) = attribute(child, "value") else {
                return self.refuse(child, say!("ids-no-value-attribute", name = tag(child)));
            };
            Self::restrict(&mut constraint, child, value).map_err(|cause| self.problem(child, cause))?;
        }
        if constraint.accepts_anything() {
            self.warn(node, say!("ids-restriction-empty"));
        }
        Ok(constraint)
    }

    fn restrict(constraint: &mut Constraint, node: Node, value: &str) -> std::result::Result<(), Message> {
        let length = || value.trim().parse().map_err(|_| say!("ids-length-form", value));
        match tag(node).to_lowercase().as_str() {
            "enumeration" => constraint.add_option(value.to_owned()),
            "pattern" => constraint.add_pattern(Pattern::new(value)?),
            "mininclusive" => constraint.add_bound(Side::AtLeast, value.trim())?,
            "minexclusive" => constraint.add_bound(Side::Above, value.trim())?,
            "maxinclusive" => constraint.add_bound(Side::AtMost, value.trim())?,
            "maxexclusive" => constraint.add_bound(Side::Below, value.trim())?,
            "minlength" => constraint.require_min_length(length()?),
            "maxlength" => constraint.require_max_length(length()?),
            "length" => {
                constraint.require_min_length(length()?);
                constraint.require_max_length(length()?);
            }
            "whitespace" if value == "preserve" => {}
            _ => {
                return Err(say!("ids-not-a-restriction", name = tag(node)));
            }
        }
        Ok(())
    }
}

/// A value is compared as the model's type has it, so the base changes no verdict.
fn is_xsd_type(base: &str) -> bool {
    const TYPES: &str = "anySimpleType anyURI base64Binary boolean byte date dateTime decimal double duration float gDay \
        gMonth gMonthDay gYear gYearMonth hexBinary int integer language long Name NCName negativeInteger NMTOKEN \
        nonNegativeInteger nonPositiveInteger normalizedString positiveInteger short string time token unsignedByte \
        unsignedInt unsignedLong unsignedShort";
    TYPES.split(' ').any(|name| base.rsplit(':').next() == Some(name))
}

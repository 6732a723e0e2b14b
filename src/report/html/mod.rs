//! One HTML file that works offline.
//!
//! The verdict, the rules and the materials are plain HTML, so they show where scripts are off, as in
//! a mail preview. Findings can be very many: they go in as data, and a script filters and pages them.

mod building;
mod findings;
mod groups;
mod materials;
mod takeoff;
mod view;

use std::io::{self, Write};

#[cfg(feature = "serve")]
pub use building::view_of;
use minijinja::Value;
use minijinja::value::Serde;

use super::{Run, template};
use crate::message::Lang;

const TEMPLATES: [(&str, &str); 6] = [
    ("page", include_str!("page.html")),
    ("rules", include_str!("rules.html")),
    ("building", include_str!("building.html")),
    ("findings", include_str!("findings.html")),
    ("materials", include_str!("materials.html")),
    ("takeoff", include_str!("takeoff.html")),
];

/// The 3D view.
pub const VIEW_SCRIPTS: &str =
    concat!(include_str!("renderer.js"), include_str!("orbit.js"), include_str!("building.js"));

pub fn write(run: &Run, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(
        page(view::Page::of(run, building::figures(run)?), run.lang()).map_err(io::Error::other)?.as_bytes(),
    )?;
    findings::write(run, out)?;
    building::write(run, out)?;
    writeln!(
        out,
        "{}{VIEW_SCRIPTS}{}</script>\n</body>\n</html>",
        template::script_start(run.lang(), &["view"]),
        include_str!("page.js")
    )
}

/// Up to the end of the visible content.
fn page(page: view::Page, lang: Lang) -> Result<String, minijinja::Error> {
    let mut environment = template::environment(lang);
    environment.add_global("style", Value::from_safe_string(include_str!("page.css").to_owned()));
    for (name, source) in TEMPLATES {
        environment.add_template(name, source)?;
    }
    environment.get_template("page")?.render(Serde(page))
}

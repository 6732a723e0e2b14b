//! `--encoding`, for each command that reads a model.

use crate::engine::Input;
use crate::spf::CodePage;

#[derive(clap::Args)]
pub(super) struct Encoding {
    /// The code page of a model's text, such as shift_jis, gbk or windows-1251 [default: told from the text]
    #[arg(long, value_name = "NAME", value_parser = named)]
    encoding: Option<&'static encoding_rs::Encoding>,
}

impl Encoding {
    pub fn of(&self, mut input: Input) -> Input {
        input.encoding = self.encoding;
        input
    }
}

fn named(name: &str) -> Result<&'static encoding_rs::Encoding, &'static str> {
    CodePage::named(name).ok_or("give shift_jis, gbk, big5, euc-kr, windows-1250 to windows-1258, mac-roman, or utf-8")
}

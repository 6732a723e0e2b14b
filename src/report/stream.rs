//! Writes long lists on every thread, in order, without holding them in memory.

use std::io::{self, Write};

use rayon::prelude::*;

const BATCH: usize = 512;
const BATCHES_PER_THREAD: usize = 8;

/// Renders items in batches of a fixed size, so that the bytes do not depend on the number of
/// threads. While one window of batches is written, the next is rendered.
pub fn batches<T: Sync>(
    items: &[T],
    out: &mut dyn Write,
    render: impl Fn(&[T], &mut Vec<u8>) -> io::Result<()> + Sync,
) -> io::Result<()> {
    let width = rayon::current_num_threads() * BATCHES_PER_THREAD;
    let (mut ready, mut next) = (Vec::<Vec<u8>>::new(), Vec::new());
    for window in items.chunks(width * BATCH) {
        next.resize_with(window.len().div_ceil(BATCH), Vec::new);
        let mut rendered = Ok(());
        rayon::in_place_scope(|scope| {
            scope.spawn(|_| {
                rendered = window.par_chunks(BATCH).zip(&mut next).try_for_each(|(batch, bytes)| {
                    bytes.clear();
                    render(batch, bytes)
                });
            });
            ready.iter().try_for_each(|bytes| out.write_all(bytes))
        })?;
        rendered?;
        std::mem::swap(&mut ready, &mut next);
    }
    ready.iter().try_for_each(|bytes| out.write_all(bytes))
}

/// The members of a JSON array, one on each line. The caller writes the brackets.
pub struct Members<'o> {
    out: &'o mut dyn Write,
    is_empty: bool,
}

impl<'o> Members<'o> {
    pub fn new(out: &'o mut dyn Write) -> Members<'o> {
        Members { out, is_empty: true }
    }

    pub fn push(&mut self, member: &impl serde::Serialize) -> io::Result<()> {
        self.out.write_all(if std::mem::take(&mut self.is_empty) { b"\n" } else { b",\n" })?;
        Ok(serde_json::to_writer(&mut *self.out, member)?)
    }

    pub fn extend<'i, T: Sync, M: serde::Serialize>(
        &mut self,
        items: &[&'i T],
        member: impl Fn(&'i T) -> M + Sync,
    ) -> io::Result<()> {
        self.render(items, |item, bytes| Ok(serde_json::to_writer(bytes, &member(item))?))
    }

    /// [`Members::extend`] for items that write their own JSON.
    pub fn render<'i, T: Sync>(
        &mut self,
        items: &[&'i T],
        render: impl Fn(&'i T, &mut Vec<u8>) -> io::Result<()> + Sync,
    ) -> io::Result<()> {
        let Some((first, rest)) = items.split_first() else { return Ok(()) };
        let mut bytes = Vec::from(if std::mem::take(&mut self.is_empty) { "\n" } else { ",\n" });
        render(first, &mut bytes)?;
        self.out.write_all(&bytes)?;
        batches(rest, self.out, |batch, bytes| {
            batch.iter().try_for_each(|item| {
                bytes.extend_from_slice(b",\n");
                render(item, bytes)
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_member_is_written_once_and_in_order() {
        for count in [0, 1, 2, BATCH, BATCH + 1, BATCH + 2, 40 * BATCH + 7] {
            let (numbers, mut out) = (Vec::from_iter(0..count), b"[".to_vec());
            Members::new(&mut out).extend(&Vec::from_iter(&numbers), |number| number).unwrap();
            out.push(b']');
            assert_eq!(serde_json::from_slice::<Vec<usize>>(&out).unwrap(), numbers);
        }
    }
}

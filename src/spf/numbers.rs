//! Sets of numbers that cost a bit each, and their ranks.

/// A bit set for numbers below a limit and a list for the rest, so that one huge number is cheap.
#[derive(Clone, Debug, Default)]
pub struct NumberSet {
    words: Vec<u64>,
    limit: u64,
    beyond: Vec<u64>,
}

impl NumberSet {
    pub fn dense_below(limit: usize) -> NumberSet {
        NumberSet { limit: (limit as u64).next_multiple_of(64), ..NumberSet::default() }
    }

    /// For the instance numbers of a file. The bits never take more than a 32nd of its size.
    pub(super) fn for_file(bytes: &[u8]) -> NumberSet {
        NumberSet::dense_below(bytes.len() / 4)
    }

    #[inline]
    pub fn insert(&mut self, number: u64) {
        match self.words.get_mut(word_of(number)) {
            Some(word) => *word |= 1 << (number % 64),
            None => self.insert_outside(number),
        }
    }

    #[cold]
    fn insert_outside(&mut self, number: u64) {
        if number < self.limit {
            let words = (word_of(number) + 1024).min(word_of(self.limit));
            self.words.resize(words, 0);
            self.insert(number);
        } else {
            self.beyond.push(number);
        }
    }

    /// Adds the members of a set with the same limit.
    pub fn absorb(&mut self, mut other: NumberSet) {
        if other.words.len() > self.words.len() {
            std::mem::swap(&mut self.words, &mut other.words);
        }
        self.words.iter_mut().zip(other.words).for_each(|(ours, theirs)| *ours |= theirs);
        self.beyond.append(&mut other.beyond);
    }

    /// The same, in no more room than it needs.
    pub fn compacted(mut self) -> NumberSet {
        self.words.shrink_to_fit();
        self
    }

    pub fn ranks(mut self) -> Ranks {
        self.beyond.sort_unstable();
        self.beyond.dedup();
        let mut dense = 0;
        let count = |&word: &u64| {
            let before = dense;
            dense += word.count_ones();
            (word, before)
        };
        Ranks { words: self.words.iter().map(count).collect(), dense, beyond: self.beyond }
    }
}

#[inline]
fn word_of(number: u64) -> usize {
    usize::try_from(number / 64).unwrap_or(usize::MAX)
}

/// Maps each member of a set to its place in ascending order.
pub struct Ranks {
    /// Each word of the set, with the number of members before it.
    words: Vec<(u64, u32)>,
    dense: u32,
    beyond: Vec<u64>,
}

impl Ranks {
    #[inline]
    pub fn get(&self, number: u64) -> Option<u32> {
        let Some(&(word, before)) = self.words.get(word_of(number)) else {
            return self.beyond.binary_search(&number).ok().map(|place| self.dense + place as u32);
        };
        // Most exporters count without gaps, and not every processor counts bits in one step.
        if word == u64::MAX {
            return Some(before + number as u32 % 64);
        }
        let bit = 1 << (number % 64);
        (word & bit != 0).then(|| before + (word & (bit - 1)).count_ones())
    }

    pub fn len(&self) -> usize {
        self.dense as usize + self.beyond.len()
    }

    /// Whether every member of `other`, a set with the same limit, is here.
    pub fn covers(&self, other: &Ranks) -> bool {
        let ours = self.words.iter().map(|&(word, _)| word).chain(std::iter::repeat(0));
        other.words.iter().zip(ours).all(|(&(theirs, _), ours)| theirs & !ours == 0)
            && other.beyond.iter().all(|&number| self.get(number).is_some())
    }
}

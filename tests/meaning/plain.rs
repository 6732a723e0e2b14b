//! What a condition means: an evaluator with no index, no cache and no shortcut.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::collections::BTreeSet;

use crate::rule::{Clause, Condition, SINGLE_WAYS, Value};
use crate::world::{Class, Datum, World};

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Datum(Datum),
    Thing(usize),
    /// Not there. For a way that leads to one thing, that way.
    Absent(Option<Value>),
    /// A thing on the way to a list that leads nowhere, and whether that means that it lacks materials.
    DeadEnd(usize, bool),
    /// A total of which only some members are known.
    Partial,
    /// There, but of no use.
    Unusable,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Truth {
    Holds,
    Fails,
    CannotTell,
    /// By `if it has one`.
    Excused,
}

use Truth::{CannotTell, Excused, Fails, Holds};

/// The rule has no verdict.
#[derive(Debug, PartialEq)]
pub struct Undecided;

type Plain<T> = Result<T, Undecided>;

#[derive(Clone, Copy)]
pub struct Scope {
    pub it: usize,
    pub element: usize,
    pub filters: bool,
    pub is_in_where: bool,
    pub is_under_not: bool,
    /// The second try of a filter, in which what has no value is not what it is compared with.
    pub absent_is_no: bool,
}

impl Scope {
    pub fn of(element: usize, filters: bool) -> Scope {
        Scope { it: element, element, filters, is_in_where: false, is_under_not: false, absent_is_no: false }
    }
}

pub struct Evaluator<'w> {
    pub world: &'w World,
    pub selected: Vec<usize>,
    pub left_out: RefCell<BTreeSet<usize>>,
}

impl Item {
    fn is_given(&self) -> bool {
        matches!(self, Item::Datum(_) | Item::Thing(_))
    }

    fn is_absent(&self) -> bool {
        matches!(self, Item::Absent(_) | Item::DeadEnd(..))
    }

    fn number(&self) -> Option<f64> {
        if let Item::Datum(Datum::Length(number) | Datum::Number(number)) = self { Some(*number) } else { None }
    }

    /// A number of the same kind as this one.
    fn like(&self, number: f64) -> Item {
        Item::Datum(if matches!(self, Item::Datum(Datum::Length(_))) {
            Datum::Length(number)
        } else {
            Datum::Number(number)
        })
    }
}

impl Truth {
    pub fn passes(self) -> bool {
        self == Holds || self == Excused
    }

    fn of(holds: bool) -> Truth {
        if holds { Holds } else { Fails }
    }

    fn not(self) -> Truth {
        match self {
            Holds => Fails,
            Fails => Holds,
            other => other,
        }
    }
}

/// The first of `order` that occurs, or else its last. Only the very first settles it where something is undecided.
fn strongest(truths: impl IntoIterator<Item = Plain<Truth>>, order: [Truth; 4]) -> Plain<Truth> {
    let mut all = Vec::new();
    for truth in truths {
        if truth == Ok(order[0]) {
            return truth;
        }
        all.push(truth);
    }
    let all = all.into_iter().collect::<Plain<Vec<Truth>>>()?;
    Ok(order.into_iter().find(|truth| all.contains(truth)).unwrap_or(order[3]))
}

fn all(truths: impl IntoIterator<Item = Plain<Truth>>) -> Plain<Truth> {
    strongest(truths, [Fails, CannotTell, Holds, Excused])
}

fn any(truths: impl IntoIterator<Item = Plain<Truth>>) -> Plain<Truth> {
    strongest(truths, [Holds, Excused, CannotTell, Fails])
}

fn spelt(text: &str, any_case: bool) -> String {
    let text = text.replace("e\u{301}", "\u{e9}");
    if any_case { text.to_lowercase() } else { text }
}

fn order(one: &Item, other: &Item) -> Option<Ordering> {
    let (a, b) = (one.number()?, other.number()?);
    let share = 1e-6 * a.abs().max(b.abs());
    let rounding = if matches!(one, Item::Datum(Datum::Length(_))) { share.clamp(1e-6, 1e-4) } else { share };
    if (a - b).abs() <= rounding { Some(Ordering::Equal) } else { a.partial_cmp(&b) }
}

/// `None` for values of different kinds.
fn equal(one: &Item, other: &Item, any_case: bool) -> Option<bool> {
    match (one, other) {
        (Item::Datum(Datum::Text(one)), Item::Datum(Datum::Text(other))) => {
            Some(spelt(one, any_case) == spelt(other, any_case))
        }
        (Item::Datum(Datum::Boolean(one)), Item::Datum(Datum::Boolean(other))) => Some(one == other),
        (Item::Thing(one), Item::Thing(other)) => Some(one == other),
        _ => order(one, other).map(Ordering::is_eq),
    }
}

/// The places of the members that are equal to one of them, or to another that is.
fn linked(members: &[&Item], start: usize, any_case: bool) -> Vec<usize> {
    let mut found = vec![start];
    let is_linked = |found: &[usize], place: &usize| {
        !found.contains(place)
            && found.iter().any(|&known| equal(members[known], members[*place], any_case) == Some(true))
    };
    while let Some(next) = (0..members.len()).find(|place| is_linked(&found, place)) {
        found.push(next);
    }
    found
}

/// The one value that some stand for, if they are all equal to the least.
fn the_same(items: &[Item]) -> Plain<Option<Item>> {
    let by_size = |one: &&Item, other: &&Item| one.number().partial_cmp(&other.number()).unwrap();
    let Some(least) = items.iter().min_by(by_size) else { return Ok(None) };
    let is_same = |item: &Item| {
        if item.is_given() {
            equal(least, item, false) == Some(true)
        } else {
            std::mem::discriminant(item) == std::mem::discriminant(least)
        }
    };
    if items.iter().all(is_same) { Ok(Some(least.clone())) } else { Err(Undecided) }
}

fn is_ordered(list: &Value) -> bool {
    match list {
        Value::Written(_) | Value::It | Value::Element => true,
        Value::All(_) | Value::Way("spaces" | "contents" | "connections", _) => false,
        Value::Function("first word of" | "known" | "distinct", base) => is_ordered(base),
        Value::Function(..) => true,
        Value::Name(base) | Value::Property(_, _, base) | Value::Way(_, base) | Value::Where(base, _) => {
            is_ordered(base)
        }
        Value::Each(one, other) | Value::Join(_, one, other) => is_ordered(one) && is_ordered(other),
    }
}

impl Evaluator<'_> {
    fn leave_out(&self, thing: usize) {
        self.left_out.borrow_mut().insert(thing);
    }

    fn follow(&self, way: &str, from: usize) -> Vec<usize> {
        let thing = &self.world.0[from];
        let on_storey = |class| {
            self.world.all(class).into_iter().filter(|&other| self.world.0[other].storey == Some(from)).collect()
        };
        match way {
            "storey" => Vec::from_iter(thing.storey),
            "material" => Vec::from_iter(thing.material),
            "spaces" => on_storey(Class::Space),
            "contents" => on_storey(Class::Wall),
            "layers" => thing.layers.clone(),
            "connections" => thing.connections.clone(),
            _ => {
                let mut materials = Vec::new();
                for material in thing.layers.iter().filter_map(|&layer| self.world.0[layer].material) {
                    materials.extend((!materials.contains(&material)).then_some(material));
                }
                materials
            }
        }
    }

    /// What `each` makes of every thing in a list. What is missing stays so, and what gives nothing is a dead end.
    fn map(
        &self,
        list: &Value,
        scope: Scope,
        lacks_materials: bool,
        each: impl Fn(usize) -> Plain<Vec<Item>>,
    ) -> Plain<Vec<Item>> {
        let (members, mut all) = (self.members(list, scope)?, Vec::new());
        for member in &members {
            let Item::Thing(thing) = *member else {
                all.push(member.clone());
                continue;
            };
            let items = each(thing)?;
            all.extend((items.is_empty() && members.len() > 1).then_some(Item::DeadEnd(thing, lacks_materials)));
            all.extend(items);
        }
        Ok(all)
    }

    /// With the dead ends.
    fn members(&self, value: &Value, scope: Scope) -> Plain<Vec<Item>> {
        let one = |datum: Option<Datum>| Ok(vec![datum.map_or(Item::Absent(None), Item::Datum)]);
        match value {
            Value::Written(datum) => one(Some(datum.clone())),
            Value::It => Ok(vec![Item::Thing(scope.it)]),
            Value::Element => Ok(vec![Item::Thing(scope.element)]),
            Value::All(class) => Ok(self.world.all(*class).into_iter().map(Item::Thing).collect()),
            Value::Name(base) => {
                self.map(base, scope, false, |thing| one(self.world.0[thing].name.clone().map(Datum::Text)))
            }
            Value::Property(name, _, base) => self.map(base, scope, false, |thing| {
                one(self.world.0[thing]
                    .properties
                    .iter()
                    .find(|(stated, _)| stated == name)
                    .map(|(_, datum)| datum.clone()))
            }),
            Value::Way(way, base) => self.way(value, way, base, scope),
            Value::Where(list, condition) => self.chosen(list, condition, scope),
            Value::Function(function, operand) => self.function(function, operand, scope),
            Value::Each(each, list) => self.map(list, scope, false, |it| self.members(each, Scope { it, ..scope })),
            Value::Join("or else", first, constant) => {
                let (items, constant) = (self.members(first, scope)?, self.single(constant, scope)?);
                let filled = |item: &Item| {
                    if item.is_given() || *item == Item::Partial { item.clone() } else { constant.clone() }
                };
                Ok(if items.is_empty() { vec![constant.clone()] } else { items.iter().map(filled).collect() })
            }
            Value::Join(sign, left, right) => {
                let (lefts, rights) = (self.members(left, scope)?, self.members(right, scope)?);
                Ok(lefts
                    .iter()
                    .flat_map(|left| rights.iter().map(move |right| arithmetic(sign, left, right)))
                    .collect())
            }
        }
    }

    fn list(&self, value: &Value, scope: Scope) -> Plain<Vec<Item>> {
        Ok(self.members(value, scope)?.into_iter().filter(|item| !matches!(item, Item::DeadEnd(..))).collect())
    }

    /// For a total or `none of`, which count what has no materials as left out.
    fn whole_list(&self, value: &Value, scope: Scope) -> Plain<Vec<Item>> {
        for item in self.members(value, scope)? {
            if let Item::DeadEnd(thing, true) = item {
                self.leave_out(thing);
            }
        }
        self.list(value, scope)
    }

    fn single(&self, value: &Value, scope: Scope) -> Plain<Item> {
        Ok(the_same(&self.list(value, scope)?)?.unwrap_or(Item::Absent(None)))
    }

    fn way(&self, value: &Value, way: &str, base: &Value, scope: Scope) -> Plain<Vec<Item>> {
        let is_single = SINGLE_WAYS.contains(&way);
        let found = self.map(base, scope, ["layers", "materials"].contains(&way), |thing| {
            let things = Vec::from_iter(self.follow(way, thing).into_iter().map(Item::Thing));
            Ok(if is_single && things.is_empty() { vec![Item::Absent(Some(value.clone()))] } else { things })
        })?;
        // A list has a thing once, however many ways lead to it. Layers count each time, since they are added up.
        let is_repeat = |place: usize| matches!(found[place], Item::Thing(_)) && found[..place].contains(&found[place]);
        Ok((0..found.len())
            .filter(|&place| is_single || way == "layers" || !is_repeat(place))
            .map(|place| found[place].clone())
            .collect())
    }

    fn chosen(&self, list: &Value, condition: &Condition, scope: Scope) -> Plain<Vec<Item>> {
        let mut kept = Vec::new();
        for member in self.list(list, scope)? {
            let Item::Thing(it) = member else {
                // The list of a missing storey's spaces is missing, and not empty.
                kept.extend((member != Item::Absent(Some(list.clone()))).then_some(member));
                continue;
            };
            let scope = Scope { it, is_in_where: true, ..scope };
            match self.as_filter(condition, scope)? {
                Holds | Excused => kept.push(member),
                Fails => {}
                CannotTell => self.leave_out(if self.element_lacks(condition, scope) { scope.element } else { it }),
            }
        }
        Ok(kept)
    }

    /// Whether the element lacks a value with which a `where` compares the members.
    fn element_lacks(&self, condition: &Condition, scope: Scope) -> bool {
        match condition {
            Condition::Clause(clause) => {
                [Some(&clause.subject), clause.operand.as_ref()].into_iter().flatten().any(|value| {
                    let text = value.to_string();
                    text.contains("the element")
                        && !text.contains("(it)")
                        && self.single(value, scope).is_ok_and(|item| !item.is_given())
                })
            }
            Condition::Not(inner) | Condition::Through(inner, _) => self.element_lacks(inner, scope),
            Condition::And(one, other) | Condition::Or(one, other) | Condition::If(one, other) => {
                self.element_lacks(one, scope) || self.element_lacks(other, scope)
            }
        }
    }

    fn function(&self, function: &str, operand: &Value, scope: Scope) -> Plain<Vec<Item>> {
        let items = self.list(operand, scope)?;
        let given = Vec::from_iter(items.iter().filter(|item| item.is_given()));
        Ok(match function {
            "count of" => vec![Item::Datum(Datum::Number(given.len() as f64))],
            "known" => given.into_iter().cloned().collect(),
            "distinct" => {
                let is_first = |&place: &usize| linked(&given, place, false).iter().all(|&other| other >= place);
                (0..given.len()).filter(is_first).map(|place| given[place].clone()).collect()
            }
            "first word of" => {
                let word = |item| match item {
                    Item::Datum(Datum::Text(text)) => Item::Datum(Datum::Text(text.split(' ').next().unwrap().into())),
                    other => other,
                };
                self.members(operand, scope)?.into_iter().map(word).collect()
            }
            "first of" | "last of" if !is_ordered(operand) => vec![the_same(&items)?.unwrap_or(Item::Absent(None))],
            "first of" => vec![items.first().cloned().unwrap_or(Item::Absent(None))],
            "last of" => vec![items.last().cloned().unwrap_or(Item::Absent(None))],
            _ => vec![total(function, &self.whole_list(operand, scope)?)],
        })
    }

    pub fn condition(&self, condition: &Condition, scope: Scope) -> Plain<Truth> {
        let both = |one, other| [one, other].into_iter().map(|part| self.condition(part, scope));
        match condition {
            Condition::Clause(clause) => self.clause(clause, scope),
            Condition::Not(inner) => Ok(self.condition(inner, Scope { is_under_not: true, ..scope })?.not()),
            Condition::And(one, other) => all(both(one, other)),
            Condition::Or(one, other) => any(both(one, other)),
            Condition::If(premise, demand) => match self.as_filter(premise, scope)? {
                Holds | Excused => self.condition(demand, scope),
                Fails => Ok(Holds),
                CannotTell => {
                    self.leave_out(scope.it);
                    Ok(Holds)
                }
            },
            Condition::Through(inner, quantifier) => self.through(inner, quantifier, scope),
        }
    }

    /// After `Given`, `if` or `where`.
    pub fn as_filter(&self, condition: &Condition, scope: Scope) -> Plain<Truth> {
        let truth = self.condition(condition, Scope { filters: true, absent_is_no: false, ..scope })?;
        let is_kept_all_the_same =
            || Ok(self.condition(condition, Scope { filters: true, absent_is_no: true, ..scope })?.passes());
        let text = condition.to_string();
        let negates = text.contains("not ") || text.contains("none of");
        Ok(if truth == CannotTell && negates && is_kept_all_the_same()? { Holds } else { truth })
    }

    fn through(&self, inner: &Condition, quantifier: &str, scope: Scope) -> Plain<Truth> {
        let own = self.condition(inner, scope)?;
        let truth_of = |thing| {
            if scope.filters {
                self.as_filter(inner, Scope::of(thing, true))
            } else {
                self.condition(inner, Scope::of(thing, false))
            }
        };
        let reaches = |meets: fn(Truth) -> bool| {
            // What meets the condition itself is not gone past.
            let (mut reached, mut found, mut next) = (vec![scope.it], Vec::new(), 0);
            while let Some(&thing) = reached.get(next) {
                if meets(truth_of(thing)?) {
                    found.push(thing);
                } else {
                    reached.extend(Vec::from_iter(
                        self.follow("connections", thing).into_iter().filter(|other| !reached.contains(other)),
                    ));
                }
                next += 1;
            }
            let follows = |thing: &&usize, found: &[usize]| {
                let others = self.follow("connections", **thing);
                let count = others.iter().filter(|other| found.contains(other)).count();
                !found.contains(thing) && count > 0 && (quantifier == "some of" || count == others.len())
            };
            while let Some(&thing) = reached.iter().find(|thing| follows(thing, &found)) {
                found.push(thing);
            }
            Ok(found.contains(&scope.it))
        };
        Ok(match own {
            Holds | Excused => own,
            _ if reaches(Truth::passes)? => Holds,
            Fails
                if (scope.filters || scope.is_under_not) && !scope.absent_is_no && reaches(|truth| truth != Fails)? =>
            {
                CannotTell
            }
            _ => own,
        })
    }

    fn clause(&self, clause: &Clause, scope: Scope) -> Plain<Truth> {
        let signed = |truth: Truth| if clause.is_negated { truth.not() } else { truth };
        let judge = |item: &Item| {
            Ok(signed(match item {
                _ if clause.test == "given" => Truth::of(item.is_given()),
                _ if item.is_given() => self.test(clause, item, scope)?,
                _ if item.is_absent() && clause.is_optional => Excused,
                _ if item.is_absent() && scope.is_in_where && scope.absent_is_no => Fails,
                _ => CannotTell,
            }))
        };
        let mut items = match clause.quantifier {
            "" => return judge(&self.single(&clause.subject, scope)?),
            "each of" => self.members(&clause.subject, scope)?,
            "none of" if !clause.is_optional => self.whole_list(&clause.subject, scope)?,
            _ => self.list(&clause.subject, scope)?,
        };
        items.retain(|item| !(clause.is_optional && item.is_absent()));
        let lacks_materials =
            clause.test != "given" && scope.filters && !scope.absent_is_no && goes_by_materials(&clause.subject);
        match clause.quantifier {
            _ if items.is_empty() && clause.is_optional => Ok(Excused),
            "each of" if items.is_empty() => Ok(CannotTell),
            "some of" if items.is_empty() && lacks_materials => Ok(CannotTell),
            "each of" => all(items.iter().map(judge)),
            "some of" => any(items.iter().map(judge)),
            _ => Ok(any(items.iter().map(judge))?.not()),
        }
    }

    fn test(&self, clause: &Clause, item: &Item, scope: Scope) -> Plain<Truth> {
        if !["unique", "identical"].contains(&clause.test) {
            let operand = clause.operand.as_ref().unwrap();
            let others =
                if clause.test == "one of" { self.list(operand, scope)? } else { vec![self.single(operand, scope)?] };
            return any(others.iter().map(|other| compare(clause, item, other, scope)));
        }
        let entries = self.entries(clause)?;
        let Some(own) = entries.iter().position(|(element, _, value)| *element == scope.it && value == item) else {
            return Ok(CannotTell);
        };
        let with_key = linked(&Vec::from_iter(entries.iter().map(|(_, key, _)| key)), own, clause.any_case);
        let values = Vec::from_iter(with_key.iter().map(|&place| &entries[place].2));
        Ok(Truth::of(match clause.test {
            "unique" => linked(&values, 0, clause.any_case).len() == 1,
            _ => values.iter().all(|one| values.iter().all(|other| equal(one, other, clause.any_case) == Some(true))),
        }))
    }

    /// Each selected element with its key after `per`, once for each of its values.
    pub fn entries(&self, clause: &Clause) -> Plain<Vec<(usize, Item, Item)>> {
        let mut entries = Vec::new();
        for &element in &self.selected {
            let scope = Scope::of(element, false);
            let key = clause.operand.as_ref().map_or(Ok(Item::Thing(0)), |key| self.single(key, scope))?;
            let values =
                self.list(&clause.subject, scope)?.into_iter().filter(|value| value.is_given() && key.is_given());
            entries.extend(values.map(|value| (element, key.clone(), value)));
        }
        Ok(entries)
    }
}

fn goes_by_materials(value: &Value) -> bool {
    match value {
        Value::Way("layers" | "materials", _) => true,
        Value::Name(base)
        | Value::Property(_, _, base)
        | Value::Way(_, base)
        | Value::Function(_, base)
        | Value::Each(_, base) => goes_by_materials(base),
        _ => false,
    }
}

fn compare(clause: &Clause, item: &Item, other: &Item, scope: Scope) -> Plain<Truth> {
    let answer = match (clause.test, item, other) {
        _ if !other.is_given() => None,
        ("contains", Item::Datum(Datum::Text(text)), Item::Datum(Datum::Text(part))) => {
            Some(spelt(text, clause.any_case).contains(&spelt(part, clause.any_case)))
        }
        ("at least" | "less than", ..) => match order(item, other) {
            // A filter would leave out every element that has a text.
            None if scope.filters => return Err(Undecided),
            ordering => ordering.map(|ordering| ordering.is_ge() == (clause.test == "at least")),
        },
        _ => equal(item, other, clause.any_case),
    };
    Ok(answer.map_or(CannotTell, Truth::of))
}

fn arithmetic(sign: &str, left: &Item, right: &Item) -> Item {
    match (left, right, left.number().zip(right.number())) {
        (.., Some((one, other))) => left.like(if sign == "+" { one + other } else { one - other }),
        (Item::Datum(Datum::Text(one)), Item::Datum(Datum::Text(other)), _) if sign == "+" => {
            Item::Datum(Datum::Text(format!("{one}{other}")))
        }
        (Item::Datum(_), Item::Datum(_), _) => Item::Unusable,
        (Item::Datum(_), missing, _) | (missing, ..) => missing.clone(),
    }
}

fn total(function: &str, items: &[Item]) -> Item {
    let numbers = Vec::from_iter(items.iter().filter_map(Item::number));
    if items.iter().all(Item::is_absent) {
        return Item::Absent(None);
    } else if numbers.len() < items.len() {
        return if numbers.is_empty() && !items.contains(&Item::Partial) { Item::Unusable } else { Item::Partial };
    }
    items[0].like(match function {
        "sum of" => numbers.iter().sum(),
        "least of" => numbers.into_iter().fold(f64::INFINITY, f64::min),
        _ => numbers.into_iter().fold(f64::NEG_INFINITY, f64::max),
    })
}

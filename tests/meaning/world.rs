//! A small building made at random, and its IFC file in any schema, unit and order.

use std::fmt::Write as _;

use crate::dice::Dice;

#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Text(String),
    /// In metres.
    Length(f64),
    Number(f64),
    Boolean(bool),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Storey,
    Space,
    Wall,
    Layer,
    Material,
}

#[derive(Clone, Debug)]
pub struct Thing {
    pub class: Class,
    pub name: Option<String>,
    /// A layer has its thickness as `Size`.
    pub properties: Vec<(&'static str, Datum)>,
    pub storey: Option<usize>,
    pub layers: Vec<usize>,
    pub material: Option<usize>,
    pub connections: Vec<usize>,
}

pub struct World(pub Vec<Thing>);

/// The last two are the same text in Unicode.
pub const TEXTS: [&str; 7] = ["a", "A", "b", "a b", "b a", "\u{e9}", "e\u{301}"];
/// Each of the first three is equal to the next, and the first is not equal to the third.
pub const LENGTHS: [f64; 7] = [0.9, 0.900_000_8, 0.900_001_6, 0.900_004_9, 0.900_005_1, 0.3, 1.2];
pub const NUMBERS: [f64; 4] = [0.0, 1.0, 2.0, 2.5];

impl World {
    pub fn random(dice: &mut Dice) -> World {
        let mut world = World(Vec::new());
        let materials = Vec::from_iter((0..3).map(|_| world.add(dice, Class::Material)));
        let storeys = Vec::from_iter((0..2).map(|_| world.add(dice, Class::Storey)));
        for _ in 0..dice.below(5) {
            let space = world.add(dice, Class::Space);
            world.0[space].storey = Some(dice.pick(&storeys));
        }
        let walls = Vec::from_iter((0..2 + dice.below(4)).map(|_| world.add(dice, Class::Wall)));
        for &wall in &walls {
            world.0[wall].storey = dice.mostly().then(|| dice.pick(&storeys));
            for _ in 0..dice.below(4) {
                let layer = world.add(dice, Class::Layer);
                world.0[layer].material = dice.mostly().then(|| dice.pick(&materials));
                world.0[wall].layers.push(layer);
            }
            let other = dice.pick(&walls);
            if other != wall && dice.mostly() && !world.0[wall].connections.contains(&other) {
                world.0[wall].connections.push(other);
                world.0[other].connections.push(wall);
            }
        }
        world
    }

    fn add(&mut self, dice: &mut Dice, class: Class) -> usize {
        let text = |dice: &mut Dice| dice.pick(&TEXTS).to_owned();
        let size = ("Size", Datum::Length(dice.pick(&LENGTHS)));
        let mut properties = vec![
            size.clone(),
            ("Word", Datum::Text(text(dice))),
            ("Count", if dice.below(30) == 0 { Datum::Text(text(dice)) } else { Datum::Number(dice.pick(&NUMBERS)) }),
            ("Flag", if dice.below(12) == 0 { Datum::Text("Yes".into()) } else { Datum::Boolean(dice.half()) }),
        ];
        properties.retain(|_| dice.mostly());
        let (name, properties) = match class {
            Class::Layer => (None, vec![size]),
            _ => ((class == Class::Material || dice.mostly()).then(|| text(dice)), properties),
        };
        self.0.push(Thing {
            class,
            name,
            properties,
            storey: None,
            layers: Vec::new(),
            material: None,
            connections: Vec::new(),
        });
        self.0.len() - 1
    }

    pub fn all(&self, class: Class) -> Vec<usize> {
        (0..self.0.len()).filter(|&thing| self.0[thing].class == class).collect()
    }

    /// The file, and the number of each thing in it.
    pub fn write(&self, dice: &mut Dice) -> (String, Vec<u64>) {
        let mut free = Vec::from_iter(1..400);
        dice.shuffle(&mut free);
        let numbers = free.split_off(free.len() - self.0.len());
        let schema = dice.pick(&["IFC2X3", "IFC4", "IFC4X3_ADD2"]);
        let mut file = File { is_old: schema == "IFC2X3", in_millimetres: dice.half(), free, records: Vec::new() };
        let unit = file
            .add(format!("IFCSIUNIT(*,.LENGTHUNIT.,{},.METRE.)", if file.in_millimetres { ".MILLI." } else { "$" }));
        let units = file.add(format!("IFCUNITASSIGNMENT((#{unit}))"));
        file.rooted("IFCPROJECT", &format!("$,$,$,$,$,$,#{units}"));
        for (thing, &number) in self.0.iter().zip(&numbers) {
            file.thing(dice, thing, number, &numbers);
        }
        dice.shuffle(&mut file.records);
        (crate::common::model(&file.records.join("\n")).replace("'IFC4'", &format!("'{schema}'")), numbers)
    }
}

struct File {
    is_old: bool,
    in_millimetres: bool,
    free: Vec<u64>,
    records: Vec<String>,
}

fn quoted(text: &str) -> String {
    let mut quoted = String::from("'");
    for character in text.chars() {
        _ = if character.is_ascii() {
            write!(quoted, "{character}")
        } else {
            write!(quoted, "\\X2\\{:04X}\\X0\\", character as u32)
        };
    }
    quoted + "'"
}

impl File {
    fn add(&mut self, record: String) -> u64 {
        let number = self.free.pop().unwrap();
        self.records.push(format!("#{number}={record};"));
        number
    }

    fn rooted(&mut self, entity: &str, attributes: &str) -> u64 {
        self.add(format!("{entity}('{:022}',$,{attributes})", 1000 + self.free.len()))
    }

    /// The attributes that came with IFC4.
    fn newer(&self, attributes: &'static str) -> &'static str {
        if self.is_old { "" } else { attributes }
    }

    fn length(&self, metres: f64) -> String {
        format!("{:.7}", if self.in_millimetres { metres * 1e3 } else { metres })
    }

    fn thing(&mut self, dice: &mut Dice, thing: &Thing, number: u64, numbers: &[u64]) {
        let name = thing.name.as_deref().map_or(dice.pick(&["$", "''", "' '"]).into(), quoted);
        let rooted = format!("'{number:022}',$,{name},$,$,$,$,$");
        let record = match (thing.class, thing.properties.first()) {
            (Class::Storey, _) => format!("IFCBUILDINGSTOREY({rooted},.ELEMENT.,$)"),
            (Class::Space, _) => format!("IFCSPACE({rooted},.ELEMENT.,.INTERNAL.,$)"),
            (Class::Wall, _) => format!("IFCWALL({rooted}{})", self.newer(",$")),
            (Class::Material, _) => format!("IFCMATERIAL({name}{})", self.newer(",$,$")),
            (Class::Layer, size) => {
                let Some(&(_, Datum::Length(size))) = size else { unreachable!("a layer has a thickness") };
                let material = thing.material.map_or("$".into(), |material| format!("#{}", numbers[material]));
                let record = format!("IFCMATERIALLAYER({material},{},${})", self.length(size), self.newer(",$,$,$,$"));
                return self.records.push(format!("#{number}={record};"));
            }
        };
        self.records.push(format!("#{number}={record};"));
        self.properties(dice, thing, number);
        match (thing.class, thing.storey.map(|storey| numbers[storey])) {
            (Class::Space, Some(storey)) => _ = self.rooted("IFCRELAGGREGATES", &format!("$,$,#{storey},(#{number})")),
            (_, Some(storey)) => {
                _ = self.rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", &format!("$,$,(#{number}),#{storey}"))
            }
            _ => {}
        }
        if !thing.layers.is_empty() {
            let layers = Vec::from_iter(thing.layers.iter().map(|&layer| format!("#{}", numbers[layer]))).join(",");
            let set = self.add(format!("IFCMATERIALLAYERSET(({layers}),${})", self.newer(",$")));
            self.rooted("IFCRELASSOCIATESMATERIAL", &format!("$,$,(#{number}),#{set}"));
        }
        for other in thing.connections.iter().map(|&other| numbers[other]).filter(|&other| other > number) {
            self.rooted("IFCRELCONNECTSELEMENTS", &format!("$,$,$,#{number},#{other}"));
        }
    }

    fn properties(&mut self, dice: &mut Dice, thing: &Thing, number: u64) {
        let mut members = Vec::new();
        for (name, datum) in &thing.properties {
            let value = match datum {
                Datum::Text(text) => format!("IFCLABEL({})", quoted(text)),
                Datum::Length(metres) => format!("IFCLENGTHMEASURE({})", self.length(*metres)),
                Datum::Number(number) => format!("IFCREAL({number:?})"),
                Datum::Boolean(truth) => format!("IFCBOOLEAN(.{}.)", if *truth { 'T' } else { 'F' }),
            };
            members.push(format!("#{}", self.add(format!("IFCPROPERTYSINGLEVALUE('{name}',$,{value},$)"))));
        }
        dice.shuffle(&mut members);
        let members = members.join(",");
        match thing.class {
            _ if members.is_empty() => {}
            Class::Material if self.is_old => {
                _ = self.add(format!("IFCEXTENDEDMATERIALPROPERTIES(#{number},({members}),$,'Own')"))
            }
            Class::Material => _ = self.add(format!("IFCMATERIALPROPERTIES('Own',$,({members}),#{number})")),
            class => {
                let set = self.rooted("IFCPROPERTYSET", &format!("'Own',$,({members})"));
                if class == Class::Wall && dice.half() {
                    let wall_type = self.rooted("IFCWALLTYPE", &format!("$,$,$,(#{set}),$,$,$,.SHEAR."));
                    self.rooted("IFCRELDEFINESBYTYPE", &format!("$,$,(#{number}),#{wall_type}"));
                } else {
                    self.rooted("IFCRELDEFINESBYPROPERTIES", &format!("$,$,(#{number}),#{set}"));
                }
            }
        }
    }
}

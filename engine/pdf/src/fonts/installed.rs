//! The machine's fonts. They are listed when a document first needs one, and each is read once.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError};

use fontdb::{Database, ID, Query, Source, Style, Weight};
use typst::foundations::Bytes;

use super::Face;

struct Installed {
    database: Database,
    /// By name in lower case.
    families: BTreeMap<String, Family>,
}

struct Family {
    name: String,
    faces: OnceLock<Vec<Arc<Face>>>,
    /// The characters of the regular face, as sorted code points.
    characters: OnceLock<Vec<u32>>,
}

static INSTALLED: LazyLock<Installed> = LazyLock::new(|| {
    let mut database = Database::new();
    database.load_system_fonts();
    let names = database.faces().flat_map(|face| &face.families).map(|(name, _)| name);
    let family = |name: &String| Family {
        name: name.clone(),
        faces: OnceLock::new(),
        characters: OnceLock::new(),
    };
    let families = names.map(|name| (name.to_lowercase(), family(name))).collect();
    Installed { database, families }
});

/// The regular, bold, italic and bold italic faces of a family, as far as it has them.
pub fn family(name: &str) -> Vec<Arc<Face>> {
    INSTALLED.families.get(name).map(|family| family.faces().to_vec()).unwrap_or_default()
}

/// A family that has `c`, for a document that has `others` too.
pub fn family_with(c: char, others: &BTreeSet<char>) -> Option<(String, Vec<Arc<Face>>)> {
    // Ideographs are drawn differently in each country; kana or hangul say which this is.
    let uses = |first: char, last: char| others.range(first..=last).next().is_some();
    let country = if uses('\u{3041}', '\u{30FA}') {
        "jp"
    } else if uses('\u{AC00}', '\u{D7A3}') {
        "kr"
    } else {
        "sc"
    };
    let preferred = match is_east_asian(c) {
        true => ["noto sans cjk", "source han sans", "noto sans"]
            .map(|name| format!("{name} {country}"))
            .to_vec(),
        false => vec!["dejavu sans".into()],
    };
    let families = &INSTALLED.families;
    let candidates =
        preferred.iter().filter_map(|name| families.get_key_value(name)).chain(families);
    // Apple's last-resort font claims every character, and draws a box for each.
    let mut candidates = candidates.filter(|(name, _)| !name.contains("lastresort"));
    let (name, family) =
        candidates.find(|(_, family)| family.has(c) && !family.faces().is_empty())?;
    Some((name.clone(), family.faces().to_vec()))
}

pub fn is_east_asian(c: char) -> bool {
    matches!(c, '\u{2E80}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7FF}' | '\u{F900}'..='\u{FAFF}' | '\u{FE30}'..='\u{FE4F}' | '\u{FF00}'..='\u{FFEF}' | '\u{20000}'..='\u{3FFFF}')
}

impl Family {
    fn nearest(&self, weight: Weight, style: Style) -> Option<ID> {
        INSTALLED.database.query(&Query {
            families: &[fontdb::Family::Name(&self.name)],
            weight,
            style,
            ..Query::default()
        })
    }

    fn has(&self, c: char) -> bool {
        let read = |data: &[u8], index| {
            let mut characters = Vec::new();
            let tables = ttf_parser::Face::parse(data, index).ok()?.tables().cmap?.subtables;
            for table in tables.into_iter().filter(|table| table.is_unicode()) {
                table.codepoints(|code| characters.push(code));
            }
            characters.sort();
            Some(characters)
        };
        let characters = self.characters.get_or_init(|| {
            let regular = self.nearest(Weight::NORMAL, Style::Normal);
            regular.and_then(|id| INSTALLED.database.with_face_data(id, read)?).unwrap_or_default()
        });
        characters.binary_search(&c.into()).is_ok()
    }

    fn faces(&self) -> &[Arc<Face>] {
        self.faces.get_or_init(|| {
            let mut ids = Vec::new();
            for style in [Style::Normal, Style::Italic] {
                for weight in [Weight::NORMAL, Weight::BOLD] {
                    ids.extend(self.nearest(weight, style).filter(|id| !ids.contains(id)));
                }
            }
            ids.into_iter().filter_map(load).collect()
        })
    }
}

/// Reads a face. Those of a collection share one copy of its file.
fn load(id: ID) -> Option<Arc<Face>> {
    static FILES: LazyLock<Mutex<HashMap<std::path::PathBuf, Bytes>>> =
        LazyLock::new(Mutex::default);
    let (Source::File(path), index) = INSTALLED.database.face_source(id)? else { return None };
    let mut files = FILES.lock().unwrap_or_else(PoisonError::into_inner);
    if !files.contains_key(&path) {
        files.insert(path.clone(), Bytes::new(std::fs::read(&path).ok()?));
    }
    Face::new(files[&path].clone(), index)
}

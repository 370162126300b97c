//! No files, and no folders, import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use syn::visit::{self, Visit};
use syn::{ItemUse, UseTree, Visibility};

/// The segments of a path.
type Name = Vec<String>;
type Graph = BTreeMap<Name, BTreeSet<Name>>;

#[derive(Default)]
struct File {
    /// What each `use` brings into scope.
    bindings: BTreeMap<String, Name>,
    /// Every path in the file, except in re-exports.
    mentions: Vec<Name>,
}

impl File {
    fn bind(&mut self, tree: &UseTree, mut path: Name, reexport: bool) {
        let (last, alias) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.bind(&step.tree, path, reexport);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.bind(tree, path.clone(), reexport));
            }
            UseTree::Glob(_) => return self.mentions.extend((!reexport).then_some(path)),
            UseTree::Name(name) => (name.ident.to_string(), None),
            UseTree::Rename(name) => (name.ident.to_string(), Some(name.rename.to_string())),
        };
        path.extend((last != "self").then_some(last));
        // A lone name is an item of this file.
        if path.len() > 1 {
            self.bindings.insert(alias.unwrap_or(path[path.len() - 1].clone()), path.clone());
        }
        self.mentions.extend((!reexport).then_some(path));
    }
}

impl Visit<'_> for File {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.bind(&item.tree, Vec::new(), !matches!(item.vis, Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.mentions.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_visibility(&mut self, _: &Visibility) {}

    // In a module inside a file, `super` is that file.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}
}

#[derive(Default)]
struct Crate(BTreeMap<Name, File>);

impl Crate {
    fn add(&mut self, module: Name, source: &str) {
        self.0.entry(module).or_default().visit_file(&syn::parse_file(source).unwrap());
    }

    fn read(&mut self, folder: &Path, module: &Name) {
        for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            let stem = path.file_stem().unwrap().to_str().unwrap();
            let child = [&module[..], &[stem.to_owned()]].concat();
            if path.is_dir() {
                self.read(&path, &child);
            } else if path.extension().is_some_and(|it| it == "rs") {
                let module = if stem == "mod" || stem == "lib" { module.clone() } else { child };
                self.add(module, &std::fs::read_to_string(&path).unwrap());
            }
        }
    }

    /// The file that defines what `path` names in `module`. Other crates count as `module` itself.
    fn resolve(&self, module: &Name, path: &[String]) -> Name {
        let Some((first, rest)) = path.split_first() else { return module.clone() };
        let child = [&module[..], std::slice::from_ref(first)].concat();
        match (first.as_str(), self.0[module].bindings.get(first)) {
            ("crate", _) => self.resolve(&Vec::new(), rest),
            ("super", _) => self.resolve(&module[..module.len() - 1].to_vec(), rest),
            _ if self.0.contains_key(&child) => self.resolve(&child, rest),
            (_, Some(bound)) if bound[0] != *first => self.resolve(module, &[bound, rest].concat()),
            _ => module.clone(),
        }
    }

    /// Who imports whom, with names cut to `depth` segments.
    fn graph(&self, depth: usize) -> Graph {
        let cut = |name: &Name| name.iter().take(depth).cloned().collect::<Name>();
        let mut graph = Graph::new();
        for (module, file) in &self.0 {
            let targets = file.mentions.iter().map(|path| cut(&self.resolve(module, path)));
            // The root is only ever passed through.
            let targets = targets.filter(|target| *target != cut(module) && !target.is_empty());
            graph.entry(cut(module)).or_default().extend(targets);
        }
        graph
    }
}

/// The names that can reach themselves.
fn in_circles(graph: &Graph) -> Vec<String> {
    let reaches_itself = |start: &&Name| {
        let (mut seen, mut next) = (BTreeSet::new(), Vec::from_iter(&graph[*start]));
        while let Some(name) = next.pop() {
            if seen.insert(name) {
                next.extend(&graph[name]);
            }
        }
        seen.contains(start)
    };
    graph.keys().filter(reaches_itself).map(|name| name.join("::")).collect()
}

#[test]
fn no_crate_has_a_circle() {
    for name in ["format", "core", "engine", "expand", "build", "gpu"] {
        let mut files = Crate::default();
        files
            .read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../recsplit-{name}/src")), &vec![]);
        for depth in [1, usize::MAX] {
            let graph = files.graph(depth);
            assert!(graph.values().any(|targets| !targets.is_empty()));
            assert_eq!(in_circles(&graph), [""; 0], "in {name}, at depth {depth}");
        }
    }
}

#[test]
fn a_circle_is_seen_through_a_reexport() {
    let mut files = Crate::default();
    files.add(vec![], "pub use a::A;");
    files.add(vec!["a".into()], "pub struct A(super::b::B);");
    files.add(vec!["b".into()], "use crate::{A as Other}; pub struct B(Box<Other>);");
    files.add(vec!["c".into()], "use crate::A;");
    assert_eq!(in_circles(&files.graph(1)), ["a", "b"]);
}

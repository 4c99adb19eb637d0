//! Paths that are made of environment variables.

use crate::support::{Folder, finish, quietly};

#[test]
fn every_kind_of_path_may_lie_in_the_folder_of_a_build_script() {
    let (folder, out) = (Folder::new("paths"), Folder::new("paths-out"));
    out.write("list.txt", "tea\n");
    out.write("a.att", "0\t1\ta\ta\n1\n");
    out.write("more.dfa", r#"let more = "more";"#);
    folder.write("own.txt", "own\n");
    folder.write(
        "lib.rs",
        r#"dfa! {
            include concat!(env!("OUT_DIR"), "/more.dfa");
            fn f = words(concat!(env!("OUT_DIR"), "/list.txt")) | att(concat!(env!("OUT_DIR"), "/a.att"))
                | more | words(concat!(env!("CARGO_MANIFEST_DIR"), "/own.txt"));
        }"#,
    );
    let mut command = folder.command("match lib.rs f tea a more own other");
    command.env("OUT_DIR", &out.0).env("CARGO_MANIFEST_DIR", &out.0);
    assert_eq!(finish(command, b""), quietly(0, "tea\na\nmore\nown\n"));

    let mut command = folder.command("check lib.rs");
    command.env_remove("OUT_DIR");
    let outcome = finish(command, b"");
    assert!(outcome.code == 2 && outcome.err.contains("`OUT_DIR=$PWD/target"), "{}", outcome.err);
    assert_eq!(outcome.err.matches("error:").count(), 1, "{}", outcome.err);
}

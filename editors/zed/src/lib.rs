use zed_extension_api::{self as zed, Command, LanguageServerId, Result, Worktree};

const INSTALLED: &str = "node_modules/next-idl";

struct Next;

impl zed::Extension for Next {
    fn new() -> Self {
        Next
    }

    /// Zed itself puts the setting `lsp.next-idl.binary` first. The name `next` is never tried, as it may be Next.js.
    fn language_server_command(
        &mut self,
        _: &LanguageServerId,
        worktree: &Worktree,
    ) -> Result<Command> {
        let manifest = worktree.read_text_file(&format!("{INSTALLED}/package.json"));
        let program = if manifest.is_ok() {
            let script = format!("{}/{INSTALLED}/dist/next.js", worktree.root_path());
            Command::new(zed::node_binary_path()?).arg(script)
        } else {
            let missing = "install the npm package next-idl, or set `lsp.next-idl.binary`";
            Command::new(worktree.which("next-idl").ok_or(missing)?)
        };
        Ok(program.arg("lsp").envs(worktree.shell_env()))
    }
}

zed::register_extension!(Next);

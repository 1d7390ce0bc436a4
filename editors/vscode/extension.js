// @ts-check
// Starts "gr1 lsp" for .gr1 and .spectra files. The server does the rest.
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

/** @type {LanguageClient | undefined} */
let client;

/**
 * Shows the counterstrategy beside the text. Another program could not open a remote file.
 *
 * @param {import('vscode-languageclient').ShowDocumentParams} params
 */
async function showPicture(params) {
  const svg = await vscode.workspace.fs.readFile(vscode.Uri.parse(params.uri));
  const panel = vscode.window.createWebviewPanel('gr1.picture', 'Counterstrategy', vscode.ViewColumn.Beside);
  panel.webview.html = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:">
    <img alt="The counterstrategy" src="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}">`;
  return { success: true };
}

exports.activate = () => {
  const settings = vscode.workspace.getConfiguration('gr1');
  const launcher = settings.get('launcher', 'gr1');
  // On Windows the launcher is a batch file, which only a shell can start.
  const shell = process.platform === 'win32';
  client = new LanguageClient(
    'gr1',
    'GR(1)',
    { command: shell && launcher.includes(' ') ? `"${launcher}"` : launcher, args: ['lsp'], options: { shell } },
    {
      documentSelector: ['file', 'untitled'].map((scheme) => ({ scheme, language: 'gr1' })),
      initializationOptions: settings,
      synchronize: { configurationSection: 'gr1' },
      middleware: { window: { showDocument: showPicture } },
    },
  );
  return client.start().catch(() => {
    vscode.window.showErrorMessage(`Cannot run "${launcher} lsp". Set gr1.launcher to the path of gr1, and reload.`);
  });
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);

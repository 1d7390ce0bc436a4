package gr1.ui.editor;

import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;

/** The Generic Editor for specifications. */
@SuppressWarnings("restriction")
public final class SpecificationEditor extends ExtensionBasedTextEditor {}

// Puts the healing brush on the toolbar, as Plugins > Texture Synthesis > Healing Brush Tool does.
// ImageJ looks a "Built-in Tool" up among its commands, but only in a set of two or more.
macro "Unused Tool-1 - " {}
macro "Healing Brush Tool Built-in Tool" {}

// ImageJ picks the rectangle once it has installed a set.
macro "AutoRun" {
    wait(300);
    setTool("Healing Brush Tool");
}

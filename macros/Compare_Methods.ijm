// Runs every 2D method on the active image or its selected area, and lays the results side by side.
// With no image open, it uses an unscratched part of the example.
if (nImages == 0) {
    run("Open Example");
    makeRectangle(0, 110, 110, 110);
}
methods = newArray("Synthesize Texture", "Wei-Levoy Synthesis", "Direct-Neighbor Synthesis",
    "Morphological Analogy Synthesis", "Hybrid Patch Synthesis", "Image Quilting Synthesis",
    "Choosy Isotropic Synthesis", "Coherent Synthesis", "Efros-Leung Synthesis");
sample = getImageID();
setBatchMode(true);
newImage("methods", "RGB black", 200, 200, methods.length);
results = getImageID();
for (i = 0; i < methods.length; i++) {
    selectImage(sample);
    run(methods[i] + "...", "width=200 height=200 seed=1");
    run("RGB Color");
    run("Copy");
    close();
    selectImage(results);
    setSlice(i + 1);
    run("Paste");
    setMetadata("Label", methods[i]);
}
run("Select None");
run("Make Montage...", "columns=3 rows=3 scale=1 border=4 font=12 label");
rename("Methods compared");
setBatchMode(false);

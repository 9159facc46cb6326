// Removes the scratches of the active image, and shows what was taken away. With no image open, it uses the example.
if (nImages == 0) {
    run("Open Example");
    selectImage("example-steel");
}
run("Remove Scratches and Stripes...", "layer=true");
print(getMetadata("Info"));

// Repairs the selection of the active image. With no image open, it uses the example.
if (nImages == 0)
    run("Open Example");
run("Repair Defects...", "fill=texture grow=1 seed=1");
print(getMetadata("Info"));

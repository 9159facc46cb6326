// Repairs each ROI of the ROI Manager on its own slice, with the help of the neighboring slices.
// With no image open, it makes a stack with two scratched slices.
if (nImages == 0) {
    newImage("example-stack", "8-bit black", 128, 128, 9);
    run("Macro...", "code=v=128+50*sin(x/4+z/3)+50*sin(y/5-z/4) stack");
    roiManager("reset");
    for (slice = 3; slice <= 7; slice += 4) {
        setSlice(slice);
        makeRectangle(10, 15 * slice, 100, 6);
        run("Set...", "value=255 slice");
        Roi.setPosition(slice);
        roiManager("add");
    }
    run("Select None");
}
run("Repair Defects...", "regions=manager stack=volume fill=estimate");

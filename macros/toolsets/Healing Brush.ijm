// Paint over a scratch and let go: it is repaired in place, and outlined as invented.
// Edit > Undo takes back the last stroke on a single plane. Double-click the tool for its options.
var brushWidth = 8;
var brushFill = "texture";

macro "Healing Brush Tool - C037L0f96L1fa6L0e95C900L8292L74a4Lb0b8L74f4" {
    leftButton = 16;
    getCursorLoc(x, y, z, flags);
    // A second point lets a single click paint a dab.
    xs = newArray(x, x + 0.5);
    ys = newArray(y, y);
    do {
        if (x != xs[xs.length - 1] || y != ys[ys.length - 1]) {
            xs = Array.concat(xs, x);
            ys = Array.concat(ys, y);
        }
        makeSelection("polyline", xs, ys);
        Roi.setStrokeWidth(brushWidth);
        wait(10);
        getCursorLoc(x, y, z, flags);
    } while (flags & leftButton != 0);
    run("Repair Defects...", "inplace=true fill=" + brushFill);
    Roi.remove();
}

macro "Healing Brush Tool Options" {
    Dialog.create("Healing Brush");
    Dialog.addNumber("Width (pixels)", brushWidth);
    Dialog.addChoice("Fill with", newArray("texture", "estimate"), brushFill);
    Dialog.show();
    brushWidth = maxOf(1, Dialog.getNumber());
    brushFill = Dialog.getChoice();
}

// Makes a movie that loops, and is twice as long, from a movie of a moving texture.
// Everything stays at its place in the frame.
// With no image open, it makes one of ripples.
if (nImages == 0) {
    newImage("example-ripples", "8-bit black", 64, 64, 16);
    run("Macro...", "code=v=128+60*sin(x/3-z/2)+50*sin((x+2*y)/7+z/3) stack");
}
getDimensions(w, h, channels, slices, length);
frames = 2 * length;
if (length == 1)
    frames = 2 * slices;
run("Synthesize Texture...", "frames=&frames layout=true");

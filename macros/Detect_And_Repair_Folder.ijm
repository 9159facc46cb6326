// Finds and repairs the scratches of every image in a folder. The results, and a mask of
// the invented pixels for each, go to its subfolder "repaired". A second run continues the first.
input = getArgument();
if (input == "")
    input = getDirectory("Choose the folder of scratched images");
output = input + File.separator + "repaired";
run("Repair Folder...", "input=&input output=&output detect=scratches grow=1 maskoutput=true skip=true");

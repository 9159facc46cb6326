#@ CommandService commands

// Runs the commands through SciJava. The keys are the names of their @Parameter fields.
import ij.ImagePlus;
import texsynth.command.ExampleCommand;
import texsynth.command.RepairCommand;

ImagePlus scratched = (ImagePlus) commands.run(ExampleCommand.class, false).get().getOutput("result");
ImagePlus result = (ImagePlus) commands.run(RepairCommand.class, false, "image", scratched, "fill", "estimate").get().getOutput("result");
result.show();

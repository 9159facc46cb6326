#@ CommandService commands
// Runs the commands through SciJava. The keys are the options' names, such as sourceMap.
import texsynth.command.ExampleCommand
import texsynth.command.RepairCommand

imp = commands.run(ExampleCommand, false).get().getOutput("result")
result = commands.run(RepairCommand, false, "image", imp, "fill", "estimate").get().getOutput("result")
result.show()

/**
 * One thin SciJava command for each menu entry. A command includes options that are declared once, in {@link
 * texsynth.option} and {@link texsynth.command.options}; its {@code @Parameter} fields are where SciJava sets them.
 */
package texsynth.command;

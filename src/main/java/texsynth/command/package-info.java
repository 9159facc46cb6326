/** One thin SciJava command for each menu entry. Its {@code @Parameter} fields are the only list of its options. */
package texsynth.command;

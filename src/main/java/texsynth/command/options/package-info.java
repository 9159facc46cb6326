/** Groups of options that several commands include, with what their values stand for. */
package texsynth.command.options;

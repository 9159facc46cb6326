/** The list of commands, and their options as text. */
package texsynth.host.options;

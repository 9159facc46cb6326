/** ImageJ's and Fiji's menu: dialogs, previews, recording and showing results. */
package texsynth.host.imagej;

package texsynth.host.imagej;

import ij.gui.GUI;
import java.awt.Rectangle;
import java.awt.Window;

/** Puts windows side by side. */
final class Placement {
    private Placement() {}

    /** To the right of another window, or else below it. That one moves to make room, if the screen has any. */
    static void beside(Window neighbor, Window window) {
        if (neighbor == null || window == null) {
            return;
        }
        Rectangle screen = GUI.getMaxWindowBounds(neighbor);
        int lowestTop = screen.y + screen.height - window.getHeight() - neighbor.getHeight();
        if (neighbor.getWidth() + window.getWidth() > screen.width && lowestTop >= screen.y) {
            int top = Math.min(neighbor.getY(), lowestTop);
            neighbor.setLocation(neighbor.getX(), top);
            window.setLocation(neighbor.getX(), top + neighbor.getHeight());
            keepOnScreen(window, 0);
            return;
        }
        int right = screen.x + screen.width;
        int left = Math.max(screen.x, Math.min(neighbor.getX(), right - window.getWidth() - neighbor.getWidth()));
        if (left < neighbor.getX()) {
            neighbor.setLocation(left, neighbor.getY());
        }
        window.setLocation(Math.min(left + neighbor.getWidth(), right - window.getWidth()), neighbor.getY());
        keepOnScreen(window, 0);
    }

    /** @param below the room to leave for what is still to be added */
    static void keepOnScreen(Window window, int below) {
        Rectangle screen = GUI.getMaxWindowBounds(window);
        window.setLocation(
                Math.max(screen.x, Math.min(window.getX(), screen.x + screen.width - window.getWidth())),
                Math.max(screen.y, Math.min(window.getY(), screen.y + screen.height - window.getHeight() - below)));
    }
}

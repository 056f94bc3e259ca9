package bspline.shell.view;

import bspline.shell.call.UsageException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** The files that pages have opened, by ids that cannot be guessed. Those unused for longest make room. Thread-safe. */
final class HeldFiles {
    private final long room;
    private final ViewerFile first;
    private final String firstId = UUID.randomUUID().toString();
    private final Map<String, ViewerFile> files = new LinkedHashMap<>(16, 0.75f, true);

    /** The first file always stays, and takes none of the room, which is in bytes. */
    HeldFiles(ViewerFile first, long room) {
        this.first = first;
        this.room = room;
    }

    String firstId() {
        return firstId;
    }

    synchronized String add(ViewerFile file) {
        long held = file.size()
                + files.values().stream().mapToLong(ViewerFile::size).sum();
        for (Iterator<ViewerFile> oldest = files.values().iterator();
                held > room && oldest.hasNext();
                oldest.remove()) {
            held -= oldest.next().size();
        }
        String id = UUID.randomUUID().toString();
        files.put(id, file);
        return id;
    }

    synchronized ViewerFile get(String id) {
        ViewerFile file = id.equals(firstId) ? first : files.get(id);
        if (file == null) {
            throw new UsageException("the viewer no longer holds this file; open it again");
        }
        return file;
    }
}

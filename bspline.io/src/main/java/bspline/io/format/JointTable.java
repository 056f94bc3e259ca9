package bspline.io.format;

import bspline.api.Diagnostic;
import bspline.api.Motion;
import bspline.api.Remedy;
import bspline.api.io.DataFile;
import bspline.api.io.FileException;
import bspline.io.cell.Cell;
import bspline.io.cell.Spellings;
import bspline.io.input.Listing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A BVH file as a series for each joint: a row has the time, a joint's name, and its rotation or pose in its parent's frame. */
final class JointTable implements KeyedTable {
    private static final String KEY = "joint";

    private final DataFile file;
    private final Motion.Kind kind;
    private final List<String> joints = new ArrayList<>();

    JointTable(DataFile file, BvhFrames skeleton, Motion.Kind kind) {
        this.file = file;
        this.kind = kind;
        if (file.options().euler().isPresent()) {
            throw new FileException(
                    file.name(),
                    0,
                    Diagnostic.of(
                            "options-conflict",
                            "gives each joint's own order of angles; drop {}",
                            Remedy.choose("euler")));
        }
        Map<String, Integer> uses = new HashMap<>();
        for (BvhJoint joint : skeleton.joints()) {
            String name = joint.name();
            while (uses.putIfAbsent(name, 1) != null) {
                name = joint.name() + "#" + uses.merge(joint.name(), 1, Integer::sum);
            }
            if (!name.equals(joint.name())) {
                file.note(Diagnostic.of(
                        "joint-name-repeats",
                        "has several joints named {joint}; the later ones have #2, #3 and so on after it",
                        Cell.excerpt(joint.name())));
            }
            joints.add(name);
        }
        if (joints.isEmpty()) {
            throw file.problem(0, "has no ROOT or JOINT line; export the file again");
        }
        if (!skeleton.otherChannels().isEmpty()) {
            file.note(Diagnostic.of(
                    "channels-left-out",
                    "left out the channels {channels}, which are no positions or rotations; without {} they are read as columns",
                    Listing.of(List.copyOf(skeleton.otherChannels())),
                    Remedy.choose("kind")));
        }
    }

    @Override
    public List<String> keys() {
        return List.of(KEY);
    }

    @Override
    public List<String> names() {
        return Stream.concat(Stream.of("time", KEY), kind.names().stream()).toList();
    }

    @Override
    public String origin(int column) {
        String name = names().get(column);
        return column == 0
                ? "the frame's time"
                : name.equals(KEY) ? "the joint's name" : name.startsWith("q") ? "a rotation channel" : "a position";
    }

    @Override
    public Rows rows() throws IOException {
        BvhFrames frames = new BvhFrames(file);
        Spellings spellings = new Spellings(file.options());
        return new Rows() {
            private List<String> frame = List.of();
            private int next;

            @Override
            public boolean next(Cells row) throws IOException {
                frame = next == 0 ? frames.next() : frame;
                if (frame.isEmpty()) {
                    return false;
                }
                BvhJoint joint = frames.joints().get(next);
                row.begin(frames.line());
                row.addNumber(frames.time());
                row.add(joints.get(next));
                if (kind.hasPosition()) {
                    joint.addPosition(frame, row);
                }
                joint.addRotation(frame, spellings, row);
                next = (next + 1) % joints.size();
                return true;
            }
        };
    }
}

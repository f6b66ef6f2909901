package org.emetra.ishikawa;

import java.util.List;
import java.util.stream.Stream;

/** Where a branch is in a diagram: its index among its siblings at each level. The head has none. */
public record Address(List<Integer> steps) {
    public static final Address HEAD = new Address(List.of());

    public static Address of(Integer... steps) {
        return new Address(List.of(steps));
    }

    public boolean isHead() {
        return steps.isEmpty();
    }

    /** 1 for a bone. */
    public int depth() {
        return steps.size();
    }

    public int index() {
        return steps.getLast();
    }

    public Address parent() {
        return new Address(List.copyOf(steps.subList(0, steps.size() - 1)));
    }

    public Address child(int index) {
        return new Address(Stream.concat(steps.stream(), Stream.of(index)).toList());
    }

    /** Whether it is the other branch or lies beneath it. */
    public boolean isWithin(Address other) {
        return depth() >= other.depth() && steps.subList(0, other.depth()).equals(other.steps);
    }
}

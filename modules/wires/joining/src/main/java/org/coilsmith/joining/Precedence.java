package org.coilsmith.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coilsmith.algorithms.DisjointSets;

/**
 * Says which of two touching pieces of wire lies on top: a link on a turn, and otherwise the later
 * on the earlier. Two stretches that run together keep one order all the way, even where one of
 * them changes from link to turn. If they swapped, each would have to climb over the other.
 */
final class Precedence {
  /** In pieces: how near a contact must be to a known one to be part of its run. */
  private static final int NEAR = 2;

  private final IntPredicate isTurn;
  private final Map<Long, Integer> known = new HashMap<>();
  private final DisjointSets runs;

  /** For the leader of each run, by how many contacts the earlier stretch should be on top. */
  private final int[] votes;

  Precedence(List<Contacts.Contact> contacts, IntPredicate isTurn) {
    this.isTurn = isTurn;
    this.runs = new DisjointSets(contacts.size());
    this.votes = new int[contacts.size()];
    for (int k = 0; k < votes.length; k++) {
      int index = k;
      near(contacts.get(k)).forEach(other -> runs.unite(index, other));
      known.put(key(contacts.get(k).first(), contacts.get(k).second()), k);
    }
    for (int k = 0; k < votes.length; k++) {
      votes[runs.leader(k)] += vote(contacts.get(k));
    }
  }

  /** The piece that lies on top. */
  int upper(Contacts.Contact contact) {
    int vote =
        near(contact)
            .map(other -> votes[runs.leader(other)])
            .findFirst()
            .orElseGet(() -> vote(contact));
    return vote > 0 ? contact.first() : contact.second();
  }

  private int vote(Contacts.Contact contact) {
    return Boolean.compare(isTurn.test(contact.second()), isTurn.test(contact.first()));
  }

  private IntStream near(Contacts.Contact contact) {
    IntStream.Builder found = IntStream.builder();
    for (int i = contact.first() - NEAR; i <= contact.first() + NEAR; i++) {
      for (int j = contact.second() - NEAR; j <= contact.second() + NEAR; j++) {
        Integer other = known.get(key(i, j));
        if (other != null) {
          found.add(other);
        }
      }
    }
    return found.build();
  }

  /** Mixed, since the hash of a long is the same for all pairs along a diagonal. */
  private static long key(int first, int second) {
    return first * 1_000_000_007L + second;
  }
}

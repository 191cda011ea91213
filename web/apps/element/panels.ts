import "../../ui/player/answer.ts";
import "../../ui/player/forest.ts";
import "../../ui/player/proof.ts";

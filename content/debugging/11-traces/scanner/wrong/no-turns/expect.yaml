finding: assertion
message: stored out of turn

-- CreateTable
CREATE TABLE "Reveal" (
    "userId" TEXT NOT NULL,
    "exercise" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,

    PRIMARY KEY ("userId", "exercise"),
    CONSTRAINT "Reveal_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

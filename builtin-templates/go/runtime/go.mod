module nextwire

go 1.19

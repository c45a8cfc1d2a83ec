"""The site behind students' private links. It has no cookie and no account: the link is the whole secret."""
